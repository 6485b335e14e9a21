import { useState } from "react";
import type { FieldInput, Row } from "../../../../domain/collection.ts";
import type { Entry } from "../../field-types/field-presenter.ts";
import { entryIn } from "../entry-in.ts";

/** What was typed into a cell. It shows until the row on screen is as new as the save. */
export interface PendingCell {
  rowId: string;
  name: string;
  entry: Entry;
  savedAt?: string;
}

export interface PendingCells {
  cells: readonly PendingCell[];
  /** Gives the function that ends the wait: with the row's new `updatedAt`, or with nothing if the save failed. */
  add: (cell: PendingCell) => (savedAt?: string) => void;
}

const SAVED_KEPT = 50;

export function shownEntry(cells: readonly PendingCell[], row: Row, field: FieldInput): Entry {
  const pending = cells.findLast(({ rowId, name }) => rowId === row.id && name === field.name);
  return pending && !(pending.savedAt && pending.savedAt <= row.updatedAt) ? pending.entry : entryIn(row, field);
}

export function usePendingCells(): PendingCells {
  const [cells, setCells] = useState<readonly PendingCell[]>([]);
  return {
    cells,
    add(cell) {
      setCells((all) => [...all.filter(({ savedAt }, at) => !savedAt || at >= all.length - SAVED_KEPT), cell]);
      return (savedAt) =>
        setCells((all) => all.flatMap((each) => (each !== cell ? each : savedAt ? { ...cell, savedAt } : [])));
    },
  };
}
