import BetterSqlite, { type Database } from "better-sqlite3";

/** The statements that make the tables and indexes, tables first. */
export function schemaOf(database: Database) {
  return database
    .prepare<[], { type: string; name: string; table: string; sql: string }>(
      `select type, name, tbl_name as "table", sql from sqlite_schema
        where sql is not null and name not glob 'sqlite_*' order by type = 'table' desc, name`,
    )
    .all();
}

function literal(value: unknown) {
  return typeof value === "string" ? `'${value.replaceAll("'", "''")}'` : String(value);
}

/** A database file as SQL that makes it again, a row to a line. */
export function dumpSqlite(file: string) {
  const database = new BetterSqlite(file, { readonly: true });
  const lines = schemaOf(database).flatMap(({ type, name, sql }) => {
    const rows = type === "table" ? database.prepare<[], unknown[]>(`select * from "${name}"`).raw().all() : [];
    return [`${sql};`, ...rows.map((row) => `INSERT INTO ${name} VALUES (${row.map(literal).join(", ")});`)];
  });
  database.close();
  return ["PRAGMA foreign_keys = off;", "BEGIN;", ...lines, "COMMIT;", ""].join("\n");
}
