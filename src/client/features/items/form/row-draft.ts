import type { Field, Json } from "../../../../domain/collection.ts";
import type { Problem } from "../../../../domain/errors/problem.ts";
import { checkValue } from "../../../../domain/field-types/check-value.ts";
import type { Entry } from "../../field-types/field-presenter.ts";

interface Edit {
  entry: Entry;
  /** The stored value at the last keystroke. */
  over: Json;
}

/** What has been typed over a row, by field key. Every other field shows the row as it is now. */
export type RowDraft = ReadonlyMap<number, Edit>;

/** Gives a field's stored entry: the row's, or for a new row the default. */
export type Stored = (field: Field) => Entry;

function same(a: Json, b: Json): boolean {
  return a === b || (typeof a === "object" && JSON.stringify(a) === JSON.stringify(b));
}

/** Typing that ended where it began is no change, and must not undo what someone else saves later. */
function isUntouched({ entry, over }: Edit): boolean {
  return !entry.problem && same(entry.value, over);
}

export function withEdit(draft: RowDraft, field: Field, entry: Entry, stored: Stored): RowDraft {
  return new Map(draft).set(field.key, { entry, over: stored(field).value });
}

export function shownEntry(draft: RowDraft, field: Field, stored: Stored): Entry {
  const edit = draft.get(field.key);
  const current = stored(field);
  return !edit || (isUntouched(edit) && !same(edit.over, current.value)) ? current : edit.entry;
}

export function changedFields<F extends Field>(draft: RowDraft, fields: readonly F[], stored: Stored): F[] {
  return fields.filter((field) => {
    const { value, problem } = shownEntry(draft, field, stored);
    return problem !== undefined || !same(value, stored(field).value);
  });
}

/** What is left after `saved` was stored: whatever was typed while it was on its way. */
export function withoutSaved(draft: RowDraft, saved: RowDraft): RowDraft {
  const typedSince = [...draft].filter(([key, edit]) => saved.get(key) !== edit);
  return new Map(
    typedSince.map(([key, edit]) => {
      const sent = saved.get(key);
      return [key, sent ? { entry: edit.entry, over: sent.entry.value } : edit];
    }),
  );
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
