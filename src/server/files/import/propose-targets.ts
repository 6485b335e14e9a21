import { type Collection, type Field, findField, ID, isSystemName } from "../../../domain/collection.ts";
import { foldText } from "../../../domain/fold-text.ts";
import { canonicalLocale } from "../../../domain/locale-tag.ts";
import { proposeName } from "../../../domain/propose-name.ts";
import { romanize } from "../../../domain/romanize.ts";
import type { ColumnPreview, ColumnTarget } from "../../../domain/wire/files.ts";

type Proposal = ColumnTarget | null | undefined;

const MAX_LABEL_LENGTH = 200;

function loosely(text: string): string {
  return foldText(text).replace(/[\s_-]+/g, "");
}

/** Neither a heading nor a value: what a separator at the end of each line leaves. */
function isVoid({ header, samples }: ColumnPreview): boolean {
  return samples.length === 0 && /^\([A-Z]+\)$/.test(header);
}

function spell({ header }: ColumnPreview): Promise<string> {
  return romanize(header.replace(/([a-z])([A-Z])/g, "$1 $2"));
}

export function labelFor(header: string): string {
  return header.slice(0, MAX_LABEL_LENGTH).toWellFormed();
}

/** The fields of a new collection. Each heading stays as the label. */
export async function proposeFields(columns: readonly ColumnPreview[]): Promise<Proposal[]> {
  const spellings = await Promise.all(columns.map(spell));
  const taken: string[] = [];
  const idColumn = columns.find(({ header }) => header.toLowerCase() === ID.name);
  return columns.map((column, index) => {
    if (isVoid(column)) return null;
    if (column === idColumn) return { field: ID.name };
    const field = proposeName(spellings[index] ?? "", "column", taken);
    taken.push(field);
    return { field, type: column.type, label: labelFor(column.header) };
  });
}

function fieldCalled(fields: readonly Field[], header: string): Field | undefined {
  const labelsOf = ({ label = {} }: Field): string[] => (typeof label === "string" ? [label] : Object.values(label));
  const tests: ((field: Field) => boolean)[] = [
    ({ name }) => name === header,
    (field) => labelsOf(field).includes(header),
    (field) => [field.name, ...labelsOf(field)].some((name) => loosely(name) === loosely(header)),
  ];
  const [field, rival] = tests.map((test) => fields.filter(test)).find(({ length }) => length > 0) ?? [];
  return rival ? undefined : field;
}

/** By a field's name or any of its labels; `author.name` matches a relation by a field, and `title:de` is a language. */
export function matchFields(columns: readonly ColumnPreview[], collection: Pick<Collection, "fields">): Proposal[] {
  return columns.map((column) => {
    const { header } = column;
    if (header === ID.name) return { field: ID.name };
    // These are the server's to set, and an export has them.
    if (isVoid(column) || (isSystemName(header) && !collection.fields.some(({ label }) => label === header)))
      return null;
    const named = fieldCalled(collection.fields, header);
    if (named) return { field: named.name };
    if (header.toLowerCase() === ID.name) return { field: ID.name };
    const [, name = "", mark, detail = ""] = /^(\w+)([.:])([\w-]+)$/.exec(header) ?? [];
    const field = findField(collection, name);
    if (field?.to && mark === ".") return { field: name, match: detail };
    const locale = field?.localized && mark === ":" ? canonicalLocale(detail) : undefined;
    return locale ? { field: name, locale } : undefined;
  });
}
