import type { ReactNode } from "react";
import { CommandPalette } from "./command-palette.tsx";
import "./palette.css";
import { ShortcutList } from "./shortcut-list.tsx";

export type PaletteView = "commands" | "shortcuts";

export interface PaletteDialogsProps {
  view: PaletteView;
  /** What the search starts with. */
  typed: string;
  onShow: (view: PaletteView) => void;
  onClose: () => void;
  onSignOut: () => void;
}

export function PaletteDialogs({ view, onShow, ...props }: PaletteDialogsProps): ReactNode {
  if (view === "shortcuts") return <ShortcutList onClose={props.onClose} />;
  return <CommandPalette {...props} onShowShortcuts={() => onShow("shortcuts")} />;
}
