import { existsSync } from "node:fs";
import type { Kysely } from "kysely";
import type { Config } from "../config.ts";
import { codeOf, messageOf, OperatorError } from "../operator-error.ts";
import type { Connection, Db, Dialect, OnStatement, RowReader } from "./dialect.ts";
import { formatVersionOf, migrate } from "./migrate.ts";
import type { Tables } from "./tables.ts";

export type DatabasePlace = Pick<Config, "dataDir" | "databaseUrl">;

const MAX_ATTEMPTS = 5;

export class Database implements Db {
  readonly kysely: Kysely<Tables>;
  readonly dialect: Dialect;
  readonly reader: RowReader | undefined;
  readonly #connection: Connection;

  constructor(connection: Connection) {
    this.kysely = connection.kysely;
    this.dialect = connection.dialect;
    this.reader = connection.reader;
    this.#connection = connection;
  }

  /** `work` runs again after a deadlock or a lost race, so it must have no effect outside the transaction. */
  async transaction<T>(work: (trx: Db) => Promise<T>, { brief = false } = {}): Promise<T> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.#connection.transact(work, brief);
      } catch (error) {
        if (attempt === MAX_ATTEMPTS || this.dialect.troubleOf(error) !== "retry") throw error;
      }
    }
  }

  close(): Promise<void> {
    return this.#connection.close();
  }
}

/** Connects without looking at the tables. Only the driver in use is loaded. */
export async function connectDatabase(place: DatabasePlace, onStatement?: OnStatement): Promise<Database> {
  const { databaseUrl, dataDir } = place;
  if (databaseUrl)
    return new Database((await import("./postgres/connect.ts")).connectPostgres(databaseUrl, onStatement));
  return new Database((await import("./sqlite/connect.ts")).connectSqlite(dataDir, onStatement));
}

/** For commands, which must not make an empty workspace where a mistyped setting points. */
export async function requireWorkspaceAt(place: DatabasePlace): Promise<void> {
  const file = place.databaseUrl ? undefined : (await import("./sqlite/connect.ts")).sqliteFileIn(place.dataDir);
  if (file && !existsSync(file))
    throw new OperatorError(`There is no workspace at ${file}. Point to one with --data-dir.`);
  const version = await withDatabase(await connectDatabase(place), formatVersionOf);
  if (version === 0) throw new OperatorError("This database holds no Dragoman workspace.");
}

/** Closes the database afterwards, and words a failure of it for the terminal. */
export async function withDatabase<T>(database: Database, work: (database: Database) => Promise<T>): Promise<T> {
  try {
    return await work(database);
  } catch (error) {
    throw codeOf(error) || database.dialect.troubleOf(error)
      ? new OperatorError(`The database failed: ${messageOf(error)}.`)
      : error;
  } finally {
    await database.close();
  }
}

/** Connects and brings the system tables up to this release. */
export async function openDatabase(place: DatabasePlace, onStatement?: OnStatement): Promise<Database> {
  const database = await connectDatabase(place, onStatement);
  try {
    await database.transaction(migrate);
    return database;
  } catch (error) {
    await database.close();
    throw error instanceof OperatorError ? error : new OperatorError(`Cannot open the database: ${messageOf(error)}.`);
  }
}
