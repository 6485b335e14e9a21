import { accessSync, constants, mkdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { type Dialect as KyselyDialect, sql, SqliteAdapter, SqliteIntrospector, SqliteQueryCompiler } from "kysely";
import { codeOf, messageOf, OperatorError } from "../operator-error.ts";
import type { Dialect } from "./dialect.ts";
import { SqliteDriver } from "./sqlite-driver.ts";

export const sqlite: Dialect = {
  name: "sqlite",
  columnTypes: {
    text: "text",
    integer: "integer",
    bigint: "integer",
    real: "real",
    boolean: "integer",
    date: "text",
    timestamp: "text",
    json: "text",
  },
  tableSuffix: "strict",
  descendingIndex: "desc",
  // A transaction here has the whole database to itself.
  lockToChange: "",
  lockToReference: "",
  lockWorkspace: async () => {},
  lockTable: async () => {},
  encodeBoolean: Number,
  typed: (value) => sql`${value}`,
  isIn(expression, values, storage) {
    // A large double's shortest digits, read as a 64-bit integer, can be another number.
    const value = storage === "real" ? sql`cast(value as real)` : sql`value`;
    return sql`${expression} in (select ${value} from json_each(${JSON.stringify(values)}))`;
  },
  textIn: (expression, key) => sql`(${expression} ->> ${`$."${key}"`})`,
  contains: (expression, text) => sql`instr(${expression}, ${text}) > 0`,
  placeholder: () => "?",
  async hasTable(kysely, table) {
    return (await sql`select 1 from sqlite_schema where name = ${table}`.execute(kysely)).rows.length > 0;
  },
  troubleOf(error) {
    const code = codeOf(error);
    if (code === "SQLITE_FULL") return "full";
    return /^SQLITE_(BUSY|IOERR|CANTOPEN|READONLY)/.test(code) ? "unavailable" : undefined;
  },
};

class ConcurrentAdapter extends SqliteAdapter {
  override get supportsMultipleConnections(): boolean {
    return true;
  }
}

export function sqliteFileIn(dataDir: string): string {
  return join(resolve(dataDir), "dragoman.sqlite");
}

export function connectSqlite(dataDir: string): KyselyDialect {
  try {
    mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    accessSync(dataDir, constants.W_OK);
  } catch (error) {
    throw new OperatorError(
      `Cannot write to the data folder ${resolve(dataDir)} (${codeOf(error)}). Choose another with --data-dir.`,
    );
  }
  let driver: SqliteDriver;
  try {
    driver = new SqliteDriver(sqliteFileIn(dataDir));
  } catch (error) {
    throw new OperatorError(`Cannot open ${sqliteFileIn(dataDir)}: ${messageOf(error)}.`);
  }
  return {
    createDriver: () => driver,
    createAdapter: () => new ConcurrentAdapter(),
    createQueryCompiler: () => new SqliteQueryCompiler(),
    createIntrospector: (kysely) => new SqliteIntrospector(kysely),
  };
}
