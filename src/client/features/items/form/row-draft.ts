import { type Field, isRecord, type Json, sameValue } from "../../../../domain/collection.ts";
import type { Problem } from "../../../../domain/errors/problem.ts";
import { checkValue } from "../../../../domain/field-types/check-value.ts";
import type { Entry } from "../../field-types/field-presenter.ts";

interface Edit {
  entry: Entry;
  /** The stored value that the person set out to change. If another is stored by now, the two clash. */
  base: Json;
  /** The stored value at the last keystroke. */
  over: Json;
}

/** What has been typed over a row, by field key. Every other field shows the row as it is now. */
export type RowDraft = ReadonlyMap<number, Edit>;

/** Gives a field's stored entry: the row's, or for a new row the default. */
export type Stored = (field: Field) => Entry;

function holds({ value, problem }: Entry, other: Json): boolean {
  return !problem && sameValue(value, other);
}

/** Typing that ended where it began is no change, and must not undo what someone else saves later. */
function isUntouched({ entry, base, over }: Edit): boolean {
  return holds(entry, base) && sameValue(base, over);
}

function editOf(entry: Entry, base: Json): Edit {
  return { entry, base, over: base };
}

export function shownEntry(draft: RowDraft, field: Field, stored: Stored): Entry {
  const edit = draft.get(field.key);
  const current = stored(field);
  return !edit || (isUntouched(edit) && !sameValue(edit.over, current.value)) ? current : edit.entry;
}

export function withEdit(draft: RowDraft, field: Field, entry: Entry, stored: Stored): RowDraft {
  const over = stored(field).value;
  const edit = draft.get(field.key);
  return new Map(draft).set(field.key, { entry, over, base: edit && !isUntouched(edit) ? edit.base : over });
}

export function changedFields<F extends Field>(draft: RowDraft, fields: readonly F[], stored: Stored): F[] {
  return fields.filter((field) => !holds(shownEntry(draft, field, stored), stored(field).value));
}

/** The fields that this person and someone else have changed in different ways. `sent` is their own last save. */
export function clashingFields<F extends Field>(
  draft: RowDraft,
  fields: readonly F[],
  stored: Stored,
  sent?: RowDraft,
): F[] {
  return changedFields(draft, fields, stored).filter((field) => {
    const { value } = stored(field);
    const own = sent?.get(field.key)?.entry;
    return !sameValue(draft.get(field.key)?.base ?? null, value) && !(own && holds(own, value));
  });
}

/** Takes these fields' typing as made over what is stored now, which settles a clash in its favour. */
export function rebased(draft: RowDraft, fields: readonly Field[], stored: Stored): RowDraft {
  const edits = fields.map(
    (field) => [field.key, editOf(shownEntry(draft, field, stored), stored(field).value)] as const,
  );
  return new Map([...draft, ...edits]);
}

export function withoutEdit(draft: RowDraft, field: Field): RowDraft {
  return new Map([...draft].filter(([key]) => key !== field.key));
}

/** The fields where the row has come to hold what was typed. Left as they are, they would clash with its next change. */
export function overtakenFields(draft: RowDraft, fields: readonly Field[], stored: Stored): Field[] {
  return fields.filter((field) => {
    const edit = draft.get(field.key);
    return edit && !isUntouched(edit) && holds(edit.entry, stored(field).value);
  });
}

/** What is left once `sent` has been stored in these fields: whatever was typed while it was on its way. */
export function withoutSaved(draft: RowDraft, sent: RowDraft, fields: readonly Field[], saved: Stored): RowDraft {
  const left = new Map(draft);
  for (const field of fields) {
    const entry = draft.get(field.key)?.entry;
    if (entry && entry !== sent.get(field.key)?.entry) left.set(field.key, editOf(entry, saved(field).value));
    else left.delete(field.key);
  }
  return left;
}

/** The values of these fields as the API takes them, and whatever keeps one from being valid. */
export function checkDraft(
  draft: RowDraft,
  fields: readonly Field[],
  stored: Stored,
): { data: Record<string, Json>; problems: Problem[] } {
  const data: Record<string, Json> = {};
  const problems: Problem[] = [];
  for (const field of fields) {
    const { value, problem } = shownEntry(draft, field, stored);
    const checked = problem ? { problem: { ...problem, field: field.name } } : checkValue(field, value);
    if (checked.problem) problems.push(checked.problem);
    else data[field.name] = checked.value;
  }
  return { data, problems };
}

export function packDraft(draft: RowDraft): unknown {
  const edits = [...draft].filter(([, edit]) => !isUntouched(edit));
  return edits.length > 0 ? Object.fromEntries(edits) : undefined;
}

/** Skips what it does not understand, as another release may have stored it. */
export function unpackDraft(packed: unknown): RowDraft {
  const isEdit = (edit: unknown): edit is Edit =>
    isRecord(edit) && "base" in edit && "over" in edit && isRecord(edit.entry) && "value" in edit.entry;
  const edits = Object.entries(isRecord(packed) ? packed : {});
  return new Map(edits.flatMap(([key, edit]) => (isEdit(edit) ? [[Number(key), edit] as const] : [])));
}
