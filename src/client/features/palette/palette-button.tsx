import { Trans, useLingui } from "@lingui/react/macro";
import { Search } from "lucide-react";
import type { ReactNode } from "react";
import { CONTROL_KEY, IS_APPLE } from "./keys.ts";
import "./palette-button.css";
import { PaletteDialogs, usePalette } from "./use-palette.ts";

/** It loads with the shell, so everything that it opens is fetched on demand. */
export function PaletteButton({ onSignOut }: { onSignOut: () => void }): ReactNode {
  const { t } = useLingui();
  const { shown, show, close } = usePalette();
  return (
    <>
      <button
        type="button"
        className="nav-link"
        aria-haspopup="dialog"
        aria-keyshortcuts={IS_APPLE ? "Meta+K" : "Control+K"}
        onClick={() => show("commands")}
      >
        <Search />
        <Trans comment="Opens the command palette, which finds pages, rows and actions">Find anything</Trans>
        <span className="palette-keys push-end" aria-hidden>
          <kbd className="key" dir="ltr">
            {[IS_APPLE ? "⌘" : t(CONTROL_KEY), "K"].join(" ")}
          </kbd>
        </span>
      </button>
      {shown && <PaletteDialogs {...shown} onShow={show} onClose={close} onSignOut={onSignOut} />}
    </>
  );
}
