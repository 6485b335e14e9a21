import { t } from "@lingui/core/macro";
import type { Json } from "../../../../domain/collection.ts";
import { invalid } from "../../../../domain/errors/failure.ts";
import { checkValue } from "../../../../domain/field-types/check-value.ts";
import { entryFromText } from "../../field-types/cell-text.ts";
import { namingFieldOf, readReference, referenceSelection, targetOf } from "../../field-types/relation/related-row.ts";
import type { Column } from "../list/use-columns.ts";
import type { List } from "../list/use-list.ts";
import { describeFailure, spellingOf } from "./list-wording.ts";
import { readOnce } from "./read-rows.ts";
import { unguardFormula } from "./tab-separated.ts";
import type { Values } from "./write-rows.ts";

const NAMES_PER_REQUEST = 200;
const MOST_FOUND = 1000;

/** The id that each title or id stands for, where it stands for exactly one row. */
async function findRelated(list: List, { field }: Column, texts: readonly string[]): Promise<Map<string, Json>> {
  const found = new Map<string, Json>();
  const target = targetOf(field, list.collections);
  if (!target) return found;
  const title = namingFieldOf(target);
  const query = `query PastedLinks($filter: JSON, $limit: Int, $offset: Int, $locale: String) {
    rows: ${target.graphql.list}(filter: $filter, limit: $limit, offset: $offset, locale: $locale) ${referenceSelection(target)}
  }`;
  const names = [...new Set(texts)].filter(Boolean);
  for (let at = 0; at < names.length; at += NAMES_PER_REQUEST) {
    const some = names.slice(at, at + NAMES_PER_REQUEST);
    const among = (name: string, of: Column["field"]): object => {
      const values = some.map((text) => checkValue(of, entryFromText(of, text, spellingOf(list)).value));
      return { [name]: { _in: values.flatMap((parsed) => (parsed.problem ? [] : (parsed.value ?? []))) } };
    };
    const filter = { $or: [among("id", field), ...(title ? [among(title.name, title)] : [])] };
    const { rows } = await readOnce<{ rows: Json[] }>(list, query, {
      filter,
      limit: MOST_FOUND,
      offset: 0,
      locale: list.locale,
    });
    // A full answer may have cut off a second row of the same name.
    const references = rows.length < MOST_FOUND ? rows.map(readReference) : [];
    for (const name of some) {
      const titled = references.filter(({ text }) => text === name);
      const [only, another] = titled.length > 0 ? titled : references.filter(({ value }) => value === name);
      if (only && !another) found.set(name, only.value);
    }
  }
  return found;
}

/** Each line's values for the columns that can be changed, or a sentence on the first cell that cannot be read. */
export async function pastedValues(
  list: List,
  columns: readonly Column[],
  lines: readonly (readonly string[])[],
): Promise<Values[] | string> {
  const spelling = spellingOf(list);
  const rows = lines.map((): [string, Json][] => []);
  for (const [at, column] of columns.entries()) {
    const { field, label, isEditable } = column;
    if (!isEditable) continue;
    const texts = lines.map((line) => (line[at] === undefined ? undefined : unguardFormula(line[at])));
    const related =
      field.to &&
      (await findRelated(
        list,
        column,
        texts.map((text) => text?.trim() ?? ""),
      ));
    for (const [index, text] of texts.entries()) {
      if (text === undefined) continue;
      const line = index + 1;
      const name = text.trim();
      if (related && name && !related.has(name))
        return t`Nothing was pasted. On line ${line}, “${name}” does not name exactly one row for ${label}.`;
      const entry = related ? { value: related.get(name) ?? null } : entryFromText(field, text, spelling);
      const checked = entry.problem ? { problem: entry.problem } : checkValue(field, entry.value);
      if (checked.problem) {
        const reason = describeFailure(list, invalid({ ...checked.problem, field: field.name }));
        return t`Nothing was pasted, because of line ${line}. ${reason}`;
      }
      rows[index]?.push([field.name, checked.value]);
    }
  }
  return rows.map((entries) => Object.fromEntries(entries));
}
