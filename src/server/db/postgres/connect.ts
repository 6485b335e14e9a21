import { Kysely, PostgresDialect } from "kysely";
import pg from "pg";
import type { Connection, OnStatement } from "../dialect.ts";
import type { Tables } from "../tables.ts";
import { postgres } from "./dialect.ts";

export function connectionOptions(url: string): pg.ClientConfig {
  const types = new pg.TypeOverrides();
  // The driver would read a date as midnight in this process's time zone.
  types.setTypeParser(pg.types.builtins.DATE, String);
  types.setTypeParser(pg.types.builtins.JSON, String);
  types.setTypeParser(pg.types.builtins.INT8, Number);
  types.setTypeParser(pg.types.builtins.NUMERIC, Number);
  return { connectionString: url, types, application_name: "dragoman", connectionTimeoutMillis: 5000, keepAlive: true };
}

export function connectPostgres(url: string, onStatement: OnStatement): Connection {
  const pool = new pg.Pool(connectionOptions(url));
  // An unheard error event would end the process. The query that meets a dead connection reports it.
  pool.on("error", () => {}).on("connect", (client) => client.on("error", () => {}));
  const kysely = new Kysely<Tables>({
    dialect: new PostgresDialect({ pool }),
    log: onStatement && (({ query }) => onStatement(query.sql)),
  });
  return {
    kysely,
    dialect: postgres,
    transact: (work) => kysely.transaction().execute((trx) => work({ kysely: trx, dialect: postgres })),
    close: () => kysely.destroy(),
  };
}
