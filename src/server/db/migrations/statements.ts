import { sql } from "kysely";
import type { Db, Dialect } from "../dialect.ts";

type ColumnSpec = `${keyof Dialect["columnTypes"]}${"" | ` ${string}`}`;

/** Each column is a portable type, then any SQL that both databases accept. Nothing here comes from a user. */
export async function createTable(
  { kysely, dialect }: Db,
  table: string,
  columns: Record<string, ColumnSpec>,
  ...constraints: string[]
): Promise<void> {
  const lines = Object.entries(columns).map(([name, spec]) => {
    const typed = spec.replace(/^\w+/, (type) => dialect.columnTypes[type as keyof Dialect["columnTypes"]]);
    return `"${name}" ${typed}`;
  });
  await sql
    .raw(`create table ${table} (${[...lines, ...constraints].join(", ")}) ${dialect.tableSuffix}`)
    .execute(kysely);
}

export async function createIndex({ kysely }: Db, table: string, ...columns: string[]): Promise<void> {
  await kysely.schema
    .createIndex(`${table}_${columns.join("_")}`)
    .on(table)
    .columns(columns)
    .execute();
}

export function belongsTo(table: string): ColumnSpec {
  return `text not null references ${table} (id) on delete cascade`;
}
