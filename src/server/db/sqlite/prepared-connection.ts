import type { Database as Connection, Statement } from "better-sqlite3";
import type { CompiledQuery, QueryResult } from "kysely";
import { LRUCache } from "lru-cache";
import type { OnStatement } from "../dialect.ts";

export type Query = Pick<CompiledQuery, "sql" | "parameters">;

const CACHED_STATEMENTS = 300;

/** A connection that keeps its statements prepared. */
export class PreparedConnection {
  readonly raw: Connection;
  readonly #onStatement: OnStatement;
  readonly #statements = new LRUCache<string, Statement>({ max: CACHED_STATEMENTS });

  constructor(raw: Connection, onStatement?: OnStatement) {
    this.#onStatement = onStatement;
    this.raw = raw;
  }

  run<R>({ sql, parameters }: Query): QueryResult<R> {
    const statement = this.#prepare(sql);
    if (statement.reader) return { rows: statement.raw(false).all(parameters) as R[] };
    return { rows: [], numAffectedRows: BigInt(statement.run(parameters).changes) };
  }

  /** Each row as an array of its columns. */
  select({ sql, parameters }: Query): unknown[][] {
    return this.#prepare(sql).raw(true).all(parameters) as unknown[][];
  }

  exec(sql: string): void {
    this.#prepare(sql).run();
  }

  #prepare(sql: string): Statement {
    this.#onStatement?.(sql);
    let statement = this.#statements.get(sql);
    if (!statement) this.#statements.set(sql, (statement = this.raw.prepare(sql)));
    return statement;
  }
}
