import { accessSync, constants, mkdirSync } from "node:fs";
import { join, resolve } from "node:path";
import BetterSqlite from "better-sqlite3";
import { Kysely } from "kysely";
import { codeOf, messageOf, OperatorError } from "../../operator-error.ts";
import type { Connection, Db, OnStatement } from "../dialect.ts";
import type { Tables } from "../tables.ts";
import { sqlite } from "./dialect.ts";
import { kyselyOver } from "./driver.ts";
import { PreparedConnection } from "./prepared-connection.ts";
import { Reader } from "./reader.ts";
import { Search } from "./search.ts";
import { Writer } from "./writer.ts";

// FULL syncs the log at each commit, so an acknowledged write also survives a power cut. Checkpoints are rarer than by
// default because most writes touch the same few pages, and the log is cut back after a large transaction.
const WRITER_SETTINGS = `pragma journal_mode = wal; pragma synchronous = full; pragma foreign_keys = on;
  pragma wal_autocheckpoint = 4000; pragma journal_size_limit = ${64 * 1024 * 1024}; pragma busy_timeout = 0`;

export function sqliteFileIn(dataDir: string): string {
  return join(resolve(dataDir), "dragoman.sqlite");
}

function open(dataDir: string, onStatement: OnStatement): Record<"writing" | "reading", PreparedConnection> {
  try {
    mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    accessSync(dataDir, constants.W_OK);
  } catch (error) {
    throw new OperatorError(
      `Cannot write to the data folder ${resolve(dataDir)} (${codeOf(error)}). Choose another with --data-dir.`,
    );
  }
  const file = sqliteFileIn(dataDir);
  try {
    const writing = new PreparedConnection(new BetterSqlite(file).exec(WRITER_SETTINGS), onStatement);
    return { writing, reading: new PreparedConnection(new BetterSqlite(file, { readonly: true }), onStatement) };
  } catch (error) {
    throw new OperatorError(`Cannot open ${file}: ${messageOf(error)}.`);
  }
}

/** One connection writes and another reads, so that no read waits for a transaction. */
export function connectSqlite(dataDir: string, onStatement: OnStatement): Connection {
  const { writing, reading } = open(dataDir, onStatement);
  const file = sqliteFileIn(dataDir);
  const writer = new Writer(writing);
  const reader = new Reader(reading, file, new Search(file));
  const outside = kyselyOver((query) =>
    /^\s*select\b/i.test(query.sql) ? reading.run(query) : writer.transactBriefly(async () => writing.run(query)),
  );
  const trx: Db = {
    kysely: new Kysely<Tables>({ dialect: kyselyOver((query) => writing.run(query)) }),
    dialect: sqlite,
    reader: { select: async ({ compile }) => writing.select(compile({})) },
  };
  return {
    kysely: new Kysely<Tables>({ dialect: outside }),
    dialect: sqlite,
    reader,
    transact: (work, brief) => (brief ? writer.transactBriefly(() => work(trx)) : writer.transact(() => work(trx))),
    async close() {
      await reader.close();
      // The writer closes last, because only it can fold the log into the main file.
      await writer.alone(() => writing.raw.close());
    },
  };
}
