import { sql } from "kysely";
import type { Collection, Json } from "../../src/domain/collection.ts";
import { connectDatabase, type DatabasePlace, withDatabase } from "../../src/server/db/database.ts";
import type { Db } from "../../src/server/db/dialect.ts";
import { addColumns, createItemTable, dropItemTable, syncIndexes } from "../../src/server/db/item-ddl.ts";
import { tableName } from "../../src/server/db/item-table.ts";
import { type Entry, readLog } from "../../src/server/feed/change-log.ts";
import { loadCollections } from "../../src/server/workspace/load-workspace.ts";

export interface StoredTable {
  collection: Collection;
  rows: ({ id: string } & Record<string, Json>)[];
  /** Columns and indexes: those that it has, and those of a table made afresh from its definition. */
  layout: string[];
  properLayout: string[];
}

/** What the database holds, read from its tables and its catalog with no server between. */
export interface Stored {
  tables: StoredTable[];
  tableNames: string[];
  log: Entry[];
  cursor: number;
  /** What SQLite's own check finds. */
  damage: string[];
}

async function lines(db: Db, query: ReturnType<typeof sql>): Promise<string[]> {
  return (await query.execute(db.kysely)).rows.map((row) => Object.values(row as object).join(" "));
}

async function layoutOf(db: Db, collection: Collection): Promise<string[]> {
  const table = tableName(collection);
  const query =
    db.dialect.name === "sqlite"
      ? sql`select name || ' ' || type from pragma_table_info(${table})
          union all select sql from sqlite_schema where type = 'index' and tbl_name = ${table} and sql is not null`
      : sql`select column_name || ' ' || data_type from information_schema.columns where table_name = ${table}
          union all select indexdef from pg_indexes where tablename = ${table}`;
  return (await lines(db, query)).map((line) => line.replace(table, "").replace(collection.id, "")).sort();
}

async function properLayoutOf(db: Db, collection: Collection): Promise<string[]> {
  const twin = { ...collection, slug: "fresh_twin", id: "freshtwin" };
  await createItemTable(db, twin);
  for (const field of twin.fields) await addColumns(db, twin, field);
  await syncIndexes(db, undefined, twin);
  return layoutOf(db, twin).finally(() => dropItemTable(db, twin));
}

async function readAll(db: Db): Promise<Stored> {
  const onSqlite = db.dialect.name === "sqlite";
  const names = onSqlite ? sql`select name from sqlite_schema` : sql`select tablename from pg_tables`;
  const tableNames = (await lines(db, names)).filter((name) => name.startsWith("items_"));
  const tables: StoredTable[] = [];
  for (const collection of await loadCollections(db)) {
    const name = tableName(collection);
    const all = sql<StoredTable["rows"][number]>`select * from ${sql.id(name)}`;
    tables.push({
      collection,
      rows: tableNames.includes(name) ? (await all.execute(db.kysely)).rows : [],
      layout: await layoutOf(db, collection),
      properLayout: await properLayoutOf(db, collection),
    });
  }
  const { cursor } = await db.kysely.selectFrom("dragoman_state").select("cursor").executeTakeFirstOrThrow();
  const checked = onSqlite ? await lines(db, sql`select * from pragma_integrity_check`) : [];
  const log = await readLog(db, 0, Number.MAX_SAFE_INTEGER);
  return { tables, tableNames, log, cursor, damage: checked.filter((line) => line !== "ok") };
}

export async function readStored(place: DatabasePlace): Promise<Stored> {
  return withDatabase(await connectDatabase(place), (database) => database.transaction(readAll));
}
