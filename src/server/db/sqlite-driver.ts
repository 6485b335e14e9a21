import BetterSqlite, { type Database as Connection, type Statement } from "better-sqlite3";
import type { CompiledQuery, DatabaseConnection, Driver, QueryResult } from "kysely";
import { LRUCache } from "lru-cache";

const CACHED_STATEMENTS = 500;

class PreparedConnection {
  readonly raw: Connection;
  readonly #statements = new LRUCache<string, Statement>({ max: CACHED_STATEMENTS });

  constructor(raw: Connection) {
    this.raw = raw;
  }

  run<R>({ sql, parameters }: Pick<CompiledQuery, "sql" | "parameters">): QueryResult<R> {
    let statement = this.#statements.get(sql);
    if (!statement) this.#statements.set(sql, (statement = this.raw.prepare(sql)));
    if (statement.reader) return { rows: statement.all(parameters) as R[] };
    return { rows: [], numAffectedRows: BigInt(statement.run(parameters).changes) };
  }
}

class Session implements DatabaseConnection {
  /** Set while this session holds the writer for a transaction. */
  endTurn: (() => void) | undefined;
  readonly #driver: SqliteDriver;

  constructor(driver: SqliteDriver) {
    this.#driver = driver;
  }

  async executeQuery<R>(query: CompiledQuery): Promise<QueryResult<R>> {
    const { reader, writer } = this.#driver;
    if (this.endTurn) return writer.run(query);
    if (/^\s*select\b/i.test(query.sql)) return reader.run(query);
    const endTurn = await this.#driver.takeTurn();
    try {
      return writer.run(query);
    } finally {
      endTurn();
    }
  }

  streamQuery(): never {
    throw new Error("Read large results in pages: a stream would hold the shared connection.");
  }
}

/**
 * One connection writes, for one transaction at a time; a second one reads. Kysely's own driver has a single
 * connection, on which every read would wait for any open transaction.
 */
export class SqliteDriver implements Driver {
  readonly writer: PreparedConnection;
  readonly reader: PreparedConnection;
  #lastTurn: Promise<void> = Promise.resolve();

  constructor(file: string) {
    this.writer = new PreparedConnection(new BetterSqlite(file));
    // FULL syncs the log at each commit, so an acknowledged write also survives a power cut.
    this.writer.raw.exec("pragma journal_mode = wal; pragma synchronous = full; pragma foreign_keys = on");
    this.reader = new PreparedConnection(new BetterSqlite(file, { readonly: true }));
  }

  /** Waits for the writer and gives the function that hands it on. */
  async takeTurn(): Promise<() => void> {
    const previous = this.#lastTurn;
    const { promise, resolve } = Promise.withResolvers<void>();
    this.#lastTurn = promise;
    await previous;
    return resolve;
  }

  async init(): Promise<void> {}

  async acquireConnection(): Promise<DatabaseConnection> {
    return new Session(this);
  }

  async beginTransaction(session: Session): Promise<void> {
    session.endTurn = await this.takeTurn();
    this.writer.run({ sql: "begin immediate", parameters: [] });
  }

  async commitTransaction(): Promise<void> {
    this.writer.run({ sql: "commit", parameters: [] });
  }

  async rollbackTransaction(): Promise<void> {
    // SQLite has already rolled back after some errors, such as a full disk.
    if (this.writer.raw.inTransaction) this.writer.run({ sql: "rollback", parameters: [] });
  }

  async releaseConnection(session: Session): Promise<void> {
    session.endTurn?.();
  }

  async destroy(): Promise<void> {
    const endTurn = await this.takeTurn();
    // The writer closes last, because only it can fold the log into the main file.
    this.reader.raw.close();
    this.writer.raw.close();
    endTurn();
  }
}
