import { sql } from "kysely";
import type { Collection } from "../../domain/collection.ts";
import type { Db } from "./dialect.ts";
import { addColumns, createItemTable, syncIndexes } from "./item-ddl.ts";
import { scanRows } from "./item-queries.ts";
import { insertRows, insertValues, storedAttributesOf } from "./item-writes.ts";

const PAGE = 2000;

interface SystemTable {
  name: string;
  key: string[];
}

/** Every table but the collections', each after those that it refers to. SQLite's catalog says what they are. */
async function systemTablesIn({ kysely }: Db): Promise<SystemTable[]> {
  const { rows } = await sql<{ name: string; key: string; parents: string }>`select name,
      (select json_group_array(name) from pragma_table_info(t.name) where pk > 0) as key,
      (select json_group_array("table") from pragma_foreign_key_list(t.name)) as parents
    from sqlite_schema as t where type = 'table' and name not glob 'items_*' and name not glob 'sqlite_*'`.execute(
    kysely,
  );
  const ordered = new Map<string, SystemTable>();
  function add(name: string): void {
    const table = rows.find((row) => row.name === name);
    if (!table || ordered.has(name)) return;
    for (const parent of JSON.parse(table.parents) as string[]) if (parent !== name) add(parent);
    ordered.set(name, { name, key: JSON.parse(table.key) as string[] });
  }
  for (const { name } of rows) add(name);
  return [...ordered.values()];
}

function portable(value: unknown): unknown {
  if (value instanceof Date) return value.toISOString();
  return typeof value === "boolean" ? Number(value) : value;
}

async function copyTable(from: Db, to: Db, { name, key }: SystemTable): Promise<void> {
  const columns = sql.join(key.map((column) => sql.id(column)));
  for (let last: Record<string, unknown> | undefined, more = true; more;) {
    const after = last ? sql`where (${columns}) > (${sql.join(key.map((column) => last?.[column]))})` : sql``;
    // A table without a key has no order to page by, and is small.
    const paging = key.length > 0 ? sql`${after} order by ${columns} limit ${sql.lit(PAGE)}` : sql``;
    const { rows } = await sql<Record<string, unknown>>`select * from ${sql.id(name)} ${paging}`.execute(from.kysely);
    last = rows.at(-1);
    const values = rows.map((row) => Object.values(row).map(portable));
    if (last) await insertValues(to, name, Object.keys(last), values);
    more = key.length > 0 && rows.length === PAGE;
  }
}

/** Copies between SQLite and PostgreSQL, either way. Both are at this release's format; `to` is a transaction. */
export async function copyWorkspace(from: Db, to: Db, collections: readonly Collection[]): Promise<void> {
  const tables = await systemTablesIn(from.dialect.name === "sqlite" ? from : to);
  for (const { name } of tables.toReversed()) await sql`delete from ${sql.id(name)}`.execute(to.kysely);
  for (const table of tables) await copyTable(from, to, table);

  for (const collection of collections) await createItemTable(to, collection);
  for (const collection of collections) {
    for (const field of collection.fields) await addColumns(to, collection, field);
    // Before the rows: PostgreSQL cannot index a table whose foreign keys are waiting to be checked.
    await syncIndexes(to, undefined, collection);
  }
  for (const collection of collections) {
    for await (const rows of scanRows(from, collection, storedAttributesOf(collection)))
      await insertRows(to, collection, rows);
  }
}
