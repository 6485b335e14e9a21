import { type Field, isRecord, type Json, type Row, sameValue, valueIn } from "../../../../domain/collection.ts";
import { Failure, invalid } from "../../../../domain/errors/failure.ts";
import { ALL_LOCALES } from "../../../../domain/localized.ts";
import { rest, rowPath } from "../../../api/rest.ts";
import type { Entry } from "../../field-types/field-presenter.ts";
import { computedDefaultOf } from "../../field-types/presenters.ts";
import { entryIn } from "../entry-in.ts";
import { checkDraft, type RowDraft, shownEntry, type Stored } from "./row-draft.ts";

export function defaultEntry(field: Field): Entry {
  return { value: computedDefaultOf(field) ? null : (field.default ?? null) };
}

/** What the form starts with. A copy cannot share a unique value, so that field starts afresh. */
export function startingFrom(original: Row | undefined): Stored {
  return (field) =>
    original && !field.unique && Object.hasOwn(original, field.name) ? entryIn(original, field) : defaultEntry(field);
}

/** One form's tries at its row. They share an id, so that a try whose answer was lost cannot leave a second row. */
export interface Tries {
  id: string;
  sent: Record<string, Json>[];
}

interface NewRow {
  slug: string;
  tries: Tries;
  fields: readonly Field[];
  draft: RowDraft;
  /** The row that it is a copy of. */
  original: Row | undefined;
  defaultLocale: string;
}

function isAlreadyMade(error: unknown): boolean {
  return (
    error instanceof Failure && error.details.some(({ field, reason }) => field === "id" && reason === "not_unique")
  );
}

export async function createRow({ slug, tries, fields, draft, original, defaultLocale }: NewRow): Promise<void> {
  const start = startingFrom(original);
  const entered: Stored = (field) => shownEntry(draft, field, start);
  // Whatever still shows its default is left to the server, unless there is none and a value is required.
  const wanted = fields.filter((field) => {
    const { value, problem } = entered(field);
    return problem || !sameValue(value, defaultEntry(field).value) || (field.required && field.default === undefined);
  });
  const { data, problems } = checkDraft(draft, wanted, start);
  if (problems.length > 0) throw invalid(...problems);

  // The form shows one language of a localized field. A copy takes the others along.
  const translated = fields.filter(({ localized, unique }) => localized && !unique);
  if (original && translated.length > 0) {
    const texts = await rest<Row>("GET", `${rowPath(slug, original.id)}?locale=${ALL_LOCALES}`);
    for (const field of translated) {
      const others = valueIn(texts, field.name);
      if (isRecord(others))
        data[field.name] = { ...(others as Record<string, Json>), [defaultLocale]: entered(field).value };
    }
  }
  tries.sent.push(data);
  try {
    await rest("POST", `/items/${slug}`, { ...data, id: tries.id });
  } catch (error) {
    if (!isAlreadyMade(error)) throw error;
    const retyped = fields.filter(({ name }) =>
      tries.sent.some((sent) => !sameValue(valueIn(sent, name), valueIn(data, name))),
    );
    if (retyped.length > 0) await rest("PATCH", rowPath(slug, tries.id), checkDraft(draft, retyped, start).data);
  }
}
