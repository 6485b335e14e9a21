import type { CompiledQuery, Kysely, RawBuilder } from "kysely";
import type { Collection } from "../../domain/collection.ts";
import type { Storage } from "../../domain/field-types/field-type.ts";
import type { Scalar } from "../../domain/filter/filter.ts";
import type { Tables } from "./tables.ts";

export type Sql<T = unknown> = RawBuilder<T>;

/** `retry`: the transaction lost a race, and running it again gives a proper answer. */
export type Trouble = "retry" | "unavailable" | "full";

/** Everything in which SQLite and PostgreSQL differ. */
export interface Dialect {
  name: "sqlite" | "postgres";
  columnTypes: Record<Storage | "bigint", string>;
  /** Follows the column list in `create table`. */
  tableSuffix: string;
  /** Makes a descending index put nulls last. */
  descendingIndex: string;
  /** Follow a `select` whose rows the transaction will change, or will point to. */
  lockToChange: string;
  lockToReference: string;
  encodeBoolean(value: boolean): boolean | number;
  /** A bound value where the database cannot infer its type. */
  typed(value: unknown, storage: Storage): Sql;
  /** Binds the list as one parameter, so that its length meets no limit on parameters. */
  isIn(expression: Sql, values: readonly Scalar[], storage: Storage): Sql;
  /** One text out of a column that holds a JSON map of them. */
  textIn(expression: Sql, key: string): Sql;
  contains(expression: Sql, text: string): Sql;
  /** Until the transaction ends, shuts out other changes to the workspace's definitions and accounts. */
  lockWorkspace(trx: Kysely<Tables>): Promise<void>;
  /** Until the transaction ends, shuts out other users of a table that is about to be altered. */
  lockTable(trx: Kysely<Tables>, table: string): Promise<void>;
  /** A private table shaped like another. Absent where writers never run side by side, and so need none. */
  createStagingTable?(trx: Kysely<Tables>, name: string, like: string): Promise<void>;
  /** The mark for the parameter at a position, counted from 1. */
  placeholder(position: number): string;
  hasTable(kysely: Kysely<Tables>, table: string): Promise<boolean>;
  troubleOf(error: unknown): Trouble | undefined;
}

/** Where statements run: the database, or one transaction in it. */
export interface Db {
  readonly kysely: Kysely<Tables>;
  readonly dialect: Dialect;
  /** Where the database has a better way to read a collection's rows than through Kysely. */
  readonly reader?: RowReader;
}

/** A `select` over one collection, which a reader may compile with a condition of its own. */
export interface RowStatement {
  collection: Collection;
  /** If there is a search: every row found has each of the words in some text, or has this id. */
  search?: { words: string[]; id: string };
  /** `first` is judged before any other condition; `among` narrows the statement to some ids. */
  compile: (extra: { first?: Sql; among?: readonly string[] }) => CompiledQuery;
}

export interface RowReader {
  /** Each row as an array of its columns. */
  select(statement: RowStatement): Promise<unknown[][]>;
  /** Drops whatever was derived from a collection that is gone. */
  forget?(collection: Collection): Promise<void>;
}

export interface Connection extends Db {
  /** A `brief` transaction waits for nothing but the database, and so may share its commit with others. */
  transact<T>(work: (trx: Db) => Promise<T>, brief: boolean): Promise<T>;
  close(): Promise<void>;
}

export type OnStatement = ((sql: string) => void) | undefined;
