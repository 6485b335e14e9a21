import type { KeyboardEvent } from "react";
import { CHECKBOXES, HEADINGS, type Place } from "./use-cell-cursor.ts";
import { cellId, type Grid, loadCommands } from "./use-grid.ts";

const RESIZE_STEP = 24;

/** The letter of a shortcut, also on a layout without Latin letters. */
function letterOf({ key, code }: KeyboardEvent): string {
  return /^[a-z]$/i.test(key) ? key.toLowerCase() : code.slice(-1).toLowerCase();
}

/** One column further along the line of text, one back, or none. */
function sidestepOf({ key }: KeyboardEvent): number {
  const step = Number(key === "ArrowRight") - Number(key === "ArrowLeft");
  return document.dir === "rtl" ? -step : step;
}

/** With AltGr, which types `@` on many layouts, Windows reports both Control and Alt. */
function isTyping({ key, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  return /^.$/u.test(key) && !metaKey && (!ctrlKey || altKey);
}

function destinationOf(event: KeyboardEvent, { active: { index, column }, list }: Grid): Place | undefined {
  const isFar = event.ctrlKey || event.metaKey;
  const { first, last } = list.viewport.view();
  const page = Math.max(1, last - first - 1);
  const sidestep = sidestepOf(event);
  if (sidestep) return { index, column: isFar ? Math.max(0, sidestep * Infinity) : column + sidestep };
  const places: Record<string, Place> = {
    ArrowUp: { index: isFar ? 0 : index - 1, column },
    ArrowDown: { index: isFar ? Infinity : index + 1, column },
    PageUp: { index: Math.max(0, index - page), column },
    PageDown: { index: index + page, column },
    Home: { index: isFar ? 0 : index, column: 0 },
    End: { index: isFar ? Infinity : index, column: Infinity },
  };
  return places[event.key];
}

function arrangeColumn(event: KeyboardEvent, grid: Grid): void {
  const { columns } = grid.list;
  const from = grid.active.column;
  const to = from + sidestepOf(event);
  const column = columns.shown[from];
  if (!column) return;
  if (!event.ctrlKey && !event.metaKey) {
    const width = column.width ?? document.getElementById(cellId(grid.id, grid.active))?.offsetWidth ?? 0;
    columns.change(column, { width: width + sidestepOf(event) * RESIZE_STEP });
  } else if (from > 0 && to > 0) {
    columns.move(column, columns.shown[to]);
    grid.go({ index: HEADINGS, column: to });
  }
}

/** Keeps what is typed while the editor is still on its way. */
function typeAhead(event: KeyboardEvent, grid: Grid): (() => void) | undefined {
  if (event.key === "Escape") return () => grid.setEdits((edits) => edits.slice(1));
  const isEnter = event.key === "Enter";
  if (!isEnter && !isTyping(event)) return undefined;
  return () =>
    grid.setEdits((edits) =>
      edits.map((edit, at) => {
        if (at > 0 || edit.isEntered) return edit;
        return isEnter ? { ...edit, isEntered: true } : { ...edit, typed: (edit.typed ?? "") + event.key };
      }),
    );
}

function actionOf(event: KeyboardEvent, grid: Grid, onDelete: (() => void) | undefined): (() => unknown) | undefined {
  const { key, shiftKey, altKey } = event;
  const { active, list, range } = grid;
  const isCommand = (event.ctrlKey || event.metaKey) && !altKey;
  if (grid.edits.length > 0) return typeAhead(event, grid);
  if (active.index === HEADINGS && shiftKey && sidestepOf(event)) return () => arrangeColumn(event, grid);
  const destination = altKey ? undefined : destinationOf(event, grid);
  if (destination) return () => grid.go(destination, shiftKey);

  if (key === "Enter" || key === " ") {
    if (active.column === CHECKBOXES) return () => grid.toggle(active.index, shiftKey);
    if (active.index === HEADINGS) return () => grid.sort(active.column, shiftKey);
    if (key === " ") return () => grid.toggle(active.index, shiftKey);
    if (altKey) return grid.followLink;
    return shiftKey || !list.columns.shown[active.column]?.isEditable ? grid.openRow : () => grid.edit();
  }
  if (key === "F2") return () => grid.edit();
  if (key === "Escape") return () => (list.selection.setAll(false), grid.moveTo(active));
  if (key === "Delete" || key === "Backspace")
    return list.selection.isEmpty ? async () => (await loadCommands()).emptyCells(list, range) : onDelete;
  if (isCommand && !shiftKey && letterOf(event) === "a") return () => list.selection.setAll(true);
  if (isCommand && !shiftKey && letterOf(event) === "z") return async () => (await loadCommands()).undoLast(list);
  // The question mark opens the list of shortcuts.
  return isTyping(event) && key !== "?" ? () => grid.edit(key) : undefined;
}

export function pressKey(event: KeyboardEvent, grid: Grid, onDelete: (() => void) | undefined): void {
  // A link that was clicked has focus itself, and keeps its own Enter.
  if (event.key === "Enter" && event.target instanceof HTMLAnchorElement) return;
  const action = actionOf(event, grid, onDelete);
  if (!action) return;
  event.preventDefault();
  grid.focus();
  action();
}
