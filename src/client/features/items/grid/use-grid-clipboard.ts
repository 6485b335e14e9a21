import { type RefObject, useEffect, useEffectEvent } from "react";
import { type Grid, loadCommands } from "./use-grid.ts";

/** Listens on the document, where browsers send these events when no text has the caret. */
export function useGridClipboard({ list, range }: Grid, table: RefObject<HTMLElement | null>): void {
  const onClipboard = useEffectEvent((event: ClipboardEvent) => {
    // Copying by script takes a field of its own, which has focus then.
    if (!table.current?.contains(document.activeElement)) return;
    event.preventDefault();
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (event.type === "copy") void loadCommands().then(({ copyCells }) => copyCells(list, range));
    if (event.type === "paste") void loadCommands().then(({ pasteCells }) => pasteCells(list, range, text));
  });
  useEffect(() => {
    const listening = new AbortController();
    const listener = (event: Event): void => onClipboard(event as ClipboardEvent);
    // Safari offers Copy and Paste without a text selection only if the first two are cancelled.
    for (const type of ["beforecopy", "beforepaste", "copy", "paste"])
      document.addEventListener(type, listener, { signal: listening.signal });
    return () => listening.abort();
  }, []);
}
