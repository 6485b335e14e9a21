import { CompiledQuery, sql } from "kysely";
import { type Attribute, type Collection, CREATED_AT, ID, type Json, OWNER_ID } from "../../domain/collection.ts";
import { type Row, UPDATED_AT, valueIn } from "../../domain/collection.ts";
import { typeOf } from "../../domain/field-types/registry.ts";
import type { Db } from "./dialect.ts";
import { columnNames, encodeColumns, tableName, tableOf } from "./item-table.ts";

/** Far under either database's limit: larger statements are no quicker, and SQLite keeps them prepared. */
const MAX_PARAMETERS = 2000;

function inBatches<T>(items: readonly T[], parametersEach: number): T[][] {
  const size = Math.floor(MAX_PARAMETERS / parametersEach);
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));
}

/** `ownerId` is stored whether or not the collection is owner-scoped, so that it can become so later. */
export function storedAttributesOf(collection: Collection): Attribute[] {
  return [ID, CREATED_AT, UPDATED_AT, OWNER_ID, ...collection.fields];
}

function quote(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** Written as text, since building a tree for thousands of parameters would cost more than the insert. */
export async function insertValues(
  { kysely, dialect }: Db,
  table: string,
  columns: readonly string[],
  rows: readonly unknown[][],
): Promise<void> {
  const head = `insert into ${quote(table)} (${columns.map(quote).join(", ")}) values `;
  for (const batch of inBatches(rows, columns.length)) {
    let position = 0;
    const tuples = batch.map((row) => `(${row.map(() => dialect.placeholder(++position)).join(",")})`);
    await kysely.executeQuery(CompiledQuery.raw(head + tuples.join(","), batch.flat()));
  }
}

export async function insertRows(db: Db, collection: Collection, rows: readonly Row[]): Promise<void> {
  const attributes = storedAttributesOf(collection);
  const values = rows.map((row) =>
    attributes.flatMap((attribute) => encodeColumns(valueIn(row, attribute.name), attribute, db.dialect)),
  );
  await insertValues(db, tableName(collection), attributes.flatMap(columnNames), values);
}

/** Gives each row its own values for `attributes`. */
export async function updateRows(
  { kysely, dialect }: Db,
  collection: Collection,
  attributes: readonly Attribute[],
  rows: readonly Record<string, Json>[],
): Promise<void> {
  const carried = [ID, ...attributes];
  const columns = attributes.flatMap(columnNames);
  // Both databases name the columns of a bare `values` list column1, column2, ...
  const assignments = columns.map((name, at) => sql`${sql.id(name)} = v.${sql.raw(`column${at + 2}`)}`);
  for (const batch of inBatches(rows, columns.length + 1)) {
    const tuples = batch.map((row) => {
      const values = carried.flatMap((attribute) =>
        encodeColumns(valueIn(row, attribute.name), attribute, dialect).map((value) =>
          dialect.typed(value, typeOf(attribute).storage),
        ),
      );
      return sql`(${sql.join(values)})`;
    });
    await sql`update ${tableOf(collection)} as t0 set ${sql.join(assignments)}
      from (values ${sql.join(tuples)}) as v where t0.id = v.column1`.execute(kysely);
  }
}

export async function deleteRows(
  { kysely, dialect }: Db,
  collection: Collection,
  ids: readonly string[],
): Promise<void> {
  await sql`delete from ${tableOf(collection)} where ${dialect.isIn(sql`id`, ids, "text")}`.execute(kysely);
}
