import { type CompiledQuery, type Dialect, type Driver, type QueryResult, SqliteAdapter } from "kysely";
import { SqliteIntrospector, SqliteQueryCompiler } from "kysely";

class ConcurrentAdapter extends SqliteAdapter {
  override get supportsMultipleConnections(): boolean {
    return true;
  }
}

function unsupported(): never {
  throw new Error("Use Database.transaction for a transaction, and pages for a large result.");
}

/** Kysely over our own connections. Its driver has a single one, on which every read would wait for any transaction. */
export function kyselyOver(
  run: (query: CompiledQuery) => QueryResult<unknown> | Promise<QueryResult<unknown>>,
): Dialect {
  const connection = {
    executeQuery: async <R>(query: CompiledQuery) => (await run(query)) as QueryResult<R>,
    streamQuery: unsupported,
  };
  const driver: Driver = {
    init: async () => {},
    acquireConnection: async () => connection,
    releaseConnection: async () => {},
    beginTransaction: unsupported,
    commitTransaction: unsupported,
    rollbackTransaction: unsupported,
    destroy: async () => {},
  };
  return {
    createDriver: () => driver,
    createAdapter: () => new ConcurrentAdapter(),
    createQueryCompiler: () => new SqliteQueryCompiler(),
    createIntrospector: (kysely) => new SqliteIntrospector(kysely),
  };
}
