import { type Attribute, ID } from "../collection.ts";
import { badRequest } from "../errors/failure.ts";
import { parseText } from "../field-types/text.ts";
import { allOf, ALWAYS, anyOf, type Filter, oneOf } from "./filter.ts";

const MAX_WORDS = 8;

export interface SearchedField {
  attribute: Attribute;
  visible: Filter;
}

/** Long input is one phrase. */
export function searchWords(q: string): string[] {
  const words = q.trim().split(/\s+/);
  return words.length > MAX_WORDS ? [q.trim()] : words;
}

/** Rows in which every word of `q` stands in some searched field, or whose id is `q`. */
export function searchFilter(q: string | undefined, fields: readonly SearchedField[]): Filter {
  const parsed = parseText(q?.trim() ?? "");
  if (parsed.problem) throw badRequest({ ...parsed.problem, field: "q" });
  if (parsed.value === "") return ALWAYS;
  const found = searchWords(parsed.value).map((text) =>
    anyOf(
      ...fields.map(({ attribute, visible }) => allOf(visible, { kind: "match", attribute, match: "icontains", text })),
    ),
  );
  return anyOf(allOf(...found), oneOf(ID, [parsed.value]));
}
