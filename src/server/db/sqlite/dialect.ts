import { sql } from "kysely";
import { codeOf } from "../../operator-error.ts";
import type { Dialect } from "../dialect.ts";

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
