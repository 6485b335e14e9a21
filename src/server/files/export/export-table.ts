import { setImmediate as breathe } from "node:timers/promises";
import {
  type Attribute,
  attributesOf,
  type Collection,
  findAttribute,
  isRecord,
  type Json,
  valueIn,
} from "../../../domain/collection.ts";
import type { Cell } from "../../../domain/sheets/cell.ts";
import type { Access } from "../../access/access.ts";
import type { Items } from "../../items/items.ts";
import { checkCount, listItems, type ListQuery } from "../../items/read-items.ts";
import { applyRowShape, pickedFields, type RowShape } from "../../items/row-shape.ts";

const PAGE = 1000;
/** Without an index, each page sorts the table again. */
const SORTED_PAGE = 10_000;

export interface ExportColumn {
  header: string;
  /** The keys that lead to its value in a row. */
  path: string[];
  attribute: Attribute;
}

export interface ExportTable {
  name: string;
  columns: ExportColumn[];
  rows(): AsyncIterable<Cell[][]>;
}

/** An expanded relation gives a column for each of its fields, such as `author.name`. */
export function columnsOf(
  access: Access,
  collection: Collection,
  shape: RowShape,
  above: string[] = [],
): ExportColumn[] {
  const grant = access.grant(collection, "read");
  const attributes =
    pickedFields(shape)?.flatMap((name) => findAttribute(collection, name) ?? []) ??
    attributesOf(collection).filter(({ name }) => grant.names(name));
  return attributes.flatMap((attribute) => {
    const path = [...above, attribute.name];
    const expansion = shape.expand.get(attribute.name);
    if (!expansion) return { header: path.join("."), path, attribute };
    return columnsOf(access, access.collection(expansion.slug), expansion.shape, path);
  });
}

export function cellAt(row: Record<string, Json>, { path }: ExportColumn): Json {
  return path.reduce<Json>((value, key) => (isRecord(value) ? valueIn(value, key) : null), row);
}

/** Every matching row, a page at a time. Pages are read by cursor, so rows written meanwhile shift nothing. */
export async function* pagesOf(
  items: Items,
  slug: string,
  query: ListQuery,
  shape: RowShape,
): AsyncGenerator<Record<string, Json>[]> {
  const size = query.sort ? SORTED_PAGE : PAGE;
  let left = checkCount("limit", query.limit ?? Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
  let { after, offset } = query;
  do {
    const part = {
      ...query,
      fields: pickedFields(shape),
      limit: Math.min(left, size),
      after,
      offset,
      before: undefined,
    };
    const { rows, next } = await items.read(slug, (reading, collection) =>
      listItems({ ...reading, limits: { ...reading.limits, rows: size } }, collection, part, true),
    );
    for (let from = 0; from < rows.length; from += PAGE) {
      yield await applyRowShape(items, rows.slice(from, from + PAGE), shape);
      await breathe();
    }
    [after, offset, left] = [next ?? undefined, 0, left - rows.length];
  } while (after && left > 0);
}
