import { Kysely, type Dialect as KyselyDialect } from "kysely";
import type { Config } from "../config.ts";
import { messageOf, OperatorError } from "../operator-error.ts";
import type { Db, Dialect } from "./dialect.ts";
import { migrate } from "./migrate.ts";
import type { Tables } from "./tables.ts";

export type DatabasePlace = Pick<Config, "dataDir" | "databaseUrl">;

const MAX_ATTEMPTS = 5;

export class Database implements Db {
  readonly kysely: Kysely<Tables>;
  readonly dialect: Dialect;

  constructor(connection: KyselyDialect, dialect: Dialect, onStatement?: (sql: string) => void) {
    this.kysely = new Kysely({ dialect: connection, log: onStatement && ((event) => onStatement(event.query.sql)) });
    this.dialect = dialect;
  }

  /** `work` runs again after a deadlock or a lost race, so it must have no effect outside the transaction. */
  async transaction<T>(work: (trx: Db) => Promise<T>): Promise<T> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.kysely.transaction().execute((kysely) => work({ kysely, dialect: this.dialect }));
      } catch (error) {
        if (attempt === MAX_ATTEMPTS || this.dialect.troubleOf(error) !== "retry") throw error;
      }
    }
  }

  close(): Promise<void> {
    return this.kysely.destroy();
  }
}

/** Connects without looking at the tables. Only the driver in use is loaded. */
export async function connectDatabase(place: DatabasePlace, onStatement?: (sql: string) => void): Promise<Database> {
  if (place.databaseUrl) {
    const { connectPostgres, postgres } = await import("./postgres.ts");
    return new Database(connectPostgres(place.databaseUrl), postgres, onStatement);
  }
  const { connectSqlite, sqlite } = await import("./sqlite.ts");
  return new Database(connectSqlite(place.dataDir), sqlite, onStatement);
}

/** Connects and brings the system tables up to this release. */
export async function openDatabase(place: DatabasePlace, onStatement?: (sql: string) => void): Promise<Database> {
  const database = await connectDatabase(place, onStatement);
  try {
    await database.transaction(migrate);
    return database;
  } catch (error) {
    await database.close();
    throw error instanceof OperatorError ? error : new OperatorError(`Cannot open the database: ${messageOf(error)}.`);
  }
}
