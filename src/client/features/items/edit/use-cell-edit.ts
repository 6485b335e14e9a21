import { useState } from "react";
import { type Row, sameValue } from "../../../../domain/collection.ts";
import { invalid, notFound } from "../../../../domain/errors/failure.ts";
import { checkValue } from "../../../../domain/field-types/check-value.ts";
import { isNumeric, typeOf } from "../../../../domain/field-types/registry.ts";
import { showToast } from "../../../ui/toasts.tsx";
import { entryFromText } from "../../field-types/cell-text.ts";
import type { Entry } from "../../field-types/field-presenter.ts";
import { inTurn, keepUndo } from "../bulk/run-job.ts";
import { entryIn } from "../entry-in.ts";
import type { Column } from "../list/use-columns.ts";
import type { List } from "../list/use-list.ts";
import { describeFailure, spellingOf } from "./list-wording.ts";
import { readOnce } from "./read-rows.ts";
import { writeRows } from "./write-rows.ts";

export interface CellEdit {
  row: Row;
  column: Column;
  cellId: string;
  /** What the cell held when the edit began, or when it was found to have changed. */
  seen: Entry;
  /** Keys pressed before the editor was there, and whether Enter was one of them. */
  typed?: string | undefined;
  isEntered?: boolean;
  /** An edit comes back with these if it could not be saved. */
  entry?: Entry;
  failure?: unknown;
  isConflict?: boolean;
  attempt?: number;
}

interface CellEditing {
  entry: Entry;
  failure: unknown;
  change: (entry: Entry) => void;
  /** False, with a `failure`, if the value is no good. Otherwise the save goes on after the editor has closed. */
  commit: (entry: Entry) => boolean;
}

export function isTypedInto({ field }: Column): boolean {
  return !field.choices && (isNumeric(field) || typeOf(field).prose === true);
}

/** Gives what the editor has to come back with, if anything. */
async function save(list: List, edit: CellEdit, entry: Entry): Promise<Partial<CellEdit> | undefined> {
  const { row, column, seen } = edit;
  const { name, field } = column;
  const settle = list.pending.add({ rowId: row.id, name, entry });
  try {
    const known = { updatedAt: row.updatedAt, values: { [name]: seen.value } };
    const { rows, undo } = await inTurn(async () => {
      const outcome = await writeRows(list, [{ id: row.id, values: { [name]: entry.value }, seen: known }]);
      if (outcome.undo) keepUndo(list, [outcome.undo]);
      return outcome;
    });
    settle(rows[0]?.updatedAt);
    if (undo) return undefined;
    const now = await readOnce<{ row: Row | null }>(list, list.documents.single.query, {
      id: row.id,
      locale: list.locale,
    });
    if (!now.row) throw notFound({ reason: "row_not_found" });
    return { row: now.row, seen: entryIn(now.row, field), isConflict: true, failure: undefined };
  } catch (failure) {
    settle();
    return { failure };
  }
}

/** `reopen` gives false if the grid is no longer there. */
export function useCellEdit(list: List, edit: CellEdit, reopen: (edit: CellEdit) => boolean): CellEditing {
  const { column, typed, seen, attempt = 0 } = edit;
  const [draft, setDraft] = useState(edit.entry);
  const [failure, setFailure] = useState(edit.failure);
  const begun =
    typed !== undefined && isTypedInto(column) ? entryFromText(column.field, typed, spellingOf(list)) : seen;

  function commit(entry: Entry): boolean {
    if (!entry.problem && sameValue(entry.value, seen.value)) return true;
    const problem = entry.problem ?? checkValue(column.field, entry.value).problem;
    if (problem) {
      setFailure(invalid({ ...problem, field: column.name }));
      return false;
    }
    void save(list, edit, entry).then((setback) => {
      if (!setback || reopen({ ...edit, ...setback, entry, isEntered: false, attempt: attempt + 1 })) return;
      showToast(describeFailure(list, setback.failure ?? invalid({ reason: "row_changed" })), "danger");
    });
    return true;
  }

  return {
    entry: draft ?? begun,
    failure,
    change(entry) {
      setDraft(entry);
      setFailure(undefined);
    },
    commit,
  };
}
