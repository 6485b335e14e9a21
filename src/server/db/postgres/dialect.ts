import { sql } from "kysely";
import type { Storage } from "../../../domain/field-types/field-type.ts";
import { codeOf, messageOf } from "../../operator-error.ts";
import type { Dialect } from "../dialect.ts";

const TYPES: Record<Storage, string> = {
  text: "text",
  integer: "integer",
  real: "double precision",
  boolean: "boolean",
  date: "date",
  timestamp: "timestamptz",
  // Not jsonb, which reorders keys and refuses some strings.
  json: "json",
};

const WORKSPACE_LOCK = 0x64726167;
const LOST_RACE = /^(23505|23503|40001|40P01)$/;
const LOST_SERVER =
  /^(08...|57P0.|53300|25006|3D000|28...|ECONN.*|EPIPE|ETIMEDOUT|E(HOST|NET)UNREACH|ENOTFOUND|EAI_AGAIN)$/;
const LOST_CONNECTION = /^Connection terminated|timeout exceeded when trying to connect|is not queryable/;

export const postgres: Dialect = {
  name: "postgres",
  // The C collation orders by bytes, as SQLite does, whatever locale the database was made with.
  columnTypes: { ...TYPES, text: 'text collate "C"', bigint: "bigint" },
  tableSuffix: "",
  descendingIndex: "desc nulls last",
  lockToChange: "for update",
  lockToReference: "for key share",
  async lockWorkspace(trx) {
    await sql`select pg_advisory_xact_lock(${WORKSPACE_LOCK}, hashtext(current_schema()))`.execute(trx);
  },
  async lockTable(trx, table) {
    await sql`lock table ${sql.id(table)}`.execute(trx);
    // A table with foreign-key checks still pending cannot be altered.
    await sql`set constraints all immediate`.execute(trx);
  },
  encodeBoolean: (value) => value,
  typed: (value, storage) => sql`${value}::${sql.raw(TYPES[storage])}`,
  isIn: (expression, values, storage) => sql`${expression} = any(${values}::${sql.raw(TYPES[storage])}[])`,
  textIn: (expression, key) => sql`((${expression}::json ->> ${key}::text) collate "C")`,
  contains: (expression, text) => sql`strpos(${expression}, ${text}) > 0`,
  async createStagingTable(trx, name, like) {
    await sql`create temporary table ${sql.id(name)} (like ${sql.id(like)}) on commit drop`.execute(trx);
  },
  placeholder: (position) => `$${position}`,
  async hasTable(kysely, table) {
    const found = sql`select 1 from pg_tables where schemaname = current_schema() and tablename = ${table}`;
    return (await found.execute(kysely)).rows.length > 0;
  },
  troubleOf(error) {
    const code = codeOf(error instanceof AggregateError ? error.errors[0] : error);
    if (LOST_RACE.test(code)) return "retry";
    if (code === "53100") return "full";
    const lost = LOST_SERVER.test(code) || LOST_CONNECTION.test(messageOf(error));
    return lost ? "unavailable" : undefined;
  },
};
