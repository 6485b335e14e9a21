import { useNavigate } from "@tanstack/react-router";
import { type RefObject, useEffect, useId, useRef, useState } from "react";
import type { CellEdit } from "../edit/use-cell-edit.ts";
import { entryIn } from "../entry-in.ts";
import { formatSortKeys, nextSort } from "../list/sort-keys.ts";
import type { List } from "../list/use-list.ts";
import { shownEntry } from "../list/use-pending-cells.ts";
import { type CellCursor, HEADINGS, type Place, useCellCursor } from "./use-cell-cursor.ts";

export const loadCommands = (): Promise<typeof import("../edit/commands.ts")> => import("../edit/commands.ts");

/** What keyboard and pointer can do in a grid. Focus stays on the table, so no scrolling or change can take it away. */
export interface Grid extends CellCursor {
  list: List;
  /** The start of every cell's id. */
  id: string;
  focus: () => void;
  go: (place: Place, isExtending?: boolean) => void;
  /** The first is open. Others are saves that failed meanwhile, and wait their turn. */
  edits: readonly CellEdit[];
  setEdits: (change: (edits: readonly CellEdit[]) => readonly CellEdit[]) => void;
  edit: (typed?: string) => void;
  sort: (column: number, keepsOthers: boolean) => void;
  /** `isRun` does the same to every row since the last one toggled. */
  toggle: (index: number, isRun: boolean) => void;
  openRow: () => void;
  followLink: () => void;
}

export function cellId(gridId: string, { index, column }: Place): string {
  return `${gridId}${index}_${column}`;
}

export function useGrid(list: List, table: RefObject<HTMLElement | null>): Grid {
  const { rows, columns, selection, viewport } = list;
  const id = useId();
  const navigate = useNavigate();
  const cursor = useCellCursor(list);
  const { row, column: columnAt } = cursor.active;
  const column = columns.shown[columnAt];
  const [edits, setEdits] = useState<readonly CellEdit[]>([]);
  const lastToggled = useRef<string>(undefined);
  const focus = (): void => table.current?.focus({ preventScroll: true });

  const isEditing = edits.length > 0;
  const wasEditing = useRef(false);
  useEffect(() => {
    // At once: keys typed before the popover gave focus back, a frame later, would be lost.
    if (wasEditing.current && !isEditing) table.current?.focus({ preventScroll: true });
    wasEditing.current = isEditing;
  }, [isEditing, table]);

  function reveal(place: Place): void {
    if (place.index !== HEADINGS) viewport.reveal(place.index);
    const heading = document.getElementById(cellId(id, { ...place, index: HEADINGS }))?.getBoundingClientRect();
    const scroller = table.current?.parentElement;
    if (!heading || !scroller) return;
    // The scroll padding is the width of the columns that stay in place.
    const { scrollPaddingLeft, scrollPaddingRight } = getComputedStyle(scroller);
    const { left, right } = scroller.getBoundingClientRect();
    const before = heading.left - left - (parseFloat(scrollPaddingLeft) || 0);
    const beyond = heading.right - right + (parseFloat(scrollPaddingRight) || 0);
    if (place.column <= 0) scroller.scrollTo({ left: 0 });
    else scroller.scrollBy({ left: before < 0 ? before : Math.min(Math.max(beyond, 0), before) });
  }

  function open(slug: string, rowId: string): void {
    const search = slug === list.collection.slug ? list.view : {};
    void navigate({ to: "/collections/$slug/$id", params: { slug, id: rowId }, search });
  }

  return {
    ...cursor,
    list,
    id,
    focus,
    edits,
    setEdits,
    go: (place, isExtending) => reveal(cursor.moveTo(place, isExtending)),
    edit(typed) {
      if (!row || !column?.isEditable) return;
      reveal(cursor.active);
      const seen = shownEntry(list.pending.cells, row, column.field);
      setEdits(() => [{ row, column, seen, typed, cellId: cellId(id, cursor.active) }]);
    },
    sort(at, keepsOthers) {
      const path = columns.shown[at]?.sortPath;
      if (path) list.show({ sort: formatSortKeys(nextSort(list.sortKeys, path, keepsOthers)) });
    },
    toggle(index, isRun) {
      if (index === HEADINGS) return selection.setAll(!selection.isAll || selection.ids.size > 0);
      const toggled = rows.at(index);
      if (!toggled || !rows.window) return;
      const held = rows.window.rows;
      const to = held.indexOf(toggled);
      const from = isRun ? held.findIndex((each) => each.id === lastToggled.current) : -1;
      const run = from < 0 ? [toggled] : held.slice(Math.min(from, to), Math.max(from, to) + 1);
      selection.set(
        run.map((each) => each.id),
        !selection.has(toggled.id),
      );
      lastToggled.current = toggled.id;
    },
    openRow: () => row && open(list.collection.slug, row.id),
    followLink() {
      const linked = row && column && entryIn(row, column.field).value;
      if (column?.field.to && typeof linked === "string") open(column.field.to, linked);
    },
  };
}
