import { useLingui } from "@lingui/react/macro";
import { useEffect, useEffectEvent, useRef, useState } from "react";
import { lazyComponent, type LazyComponent } from "../../ui/lazy-component.tsx";
import { showToast } from "../../ui/toasts.tsx";
import { isCharacter, isHelpKey, isPaletteKey } from "./keys.ts";
import type { PaletteDialogsProps, PaletteView } from "./palette-dialogs.tsx";

export const PaletteDialogs: LazyComponent<PaletteDialogsProps> = lazyComponent(
  async () => (await import("./palette-dialogs.tsx")).PaletteDialogs,
);

interface Palette {
  shown: { view: PaletteView; typed: string } | undefined;
  show: (view: PaletteView) => void;
  close: () => void;
}

/** Listens for the shortcuts that work everywhere, and opens their dialog once its code is here. */
export function usePalette(): Palette {
  const { t } = useLingui();
  const [shown, setShown] = useState<Palette["shown"]>();
  // What is typed while the code loads is meant for the palette, not for the input that still has the focus.
  const typed = useRef<string>(undefined);
  const close = (): void => setShown(undefined);

  function show(view: PaletteView): void {
    typed.current = "";
    PaletteDialogs.preload()
      .then(() => setShown({ view, typed: typed.current ?? "" }))
      .catch(() => showToast(t`This could not be loaded`, "danger"))
      .finally(() => (typed.current = undefined));
  }

  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    // A browser's autofill sends events without a key.
    if (!event.key || event.isComposing) return;
    const view = isPaletteKey(event) ? "commands" : isHelpKey(event) && "shortcuts";
    if (typed.current !== undefined && isCharacter(event)) typed.current += event.key;
    else if (!view || (!shown && document.querySelector(".scrim"))) return;
    else if (!event.repeat) (view === shown?.view ? close : show)(view);
    event.preventDefault();
    event.stopPropagation();
  });

  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKeyDown(event);
    // React Aria's widgets keep key presses from bubbling.
    addEventListener("keydown", listener, true);
    return () => removeEventListener("keydown", listener, true);
  }, []);

  return { shown, show, close };
}
