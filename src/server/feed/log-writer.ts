import { sql } from "kysely";
import type { Db } from "../db/dialect.ts";
import { insertValues } from "../db/item-writes.ts";
import type { Authorship, NewEntry } from "./change-log.ts";

/** A write was prepared against definitions that have since changed. */
class StaleWorkspace extends Error {}

const COLUMNS = ["event", "collectionId", "rowId", "actorId", "at", "origin", "step", "data", "previous"];

/**
 * One transaction's entries. They get their cursors as its last step, from a counter whose row then stays locked until
 * the commit: so cursors have no gaps and follow commit order, which a sequence would not promise.
 */
export class LogWriter {
  readonly #trx: Db;
  readonly #workspaceVersion: number;
  readonly #by: Authorship;
  #entries: NewEntry[] = [];
  #staged = 0;
  #steps = 0;

  constructor(trx: Db, workspaceVersion: number, by: Authorship) {
    this.#trx = trx;
    this.#workspaceVersion = workspaceVersion;
    this.#by = by;
  }

  push(entry: NewEntry): void {
    this.#entries.push(entry);
  }

  /** Forgets the entries since the last `spill`, for work that was rolled back to a savepoint. */
  discard(): void {
    this.#entries = [];
  }

  /** For a long transaction: moves the entries so far out of memory, without making other writers wait. */
  async spill(): Promise<void> {
    const { kysely, dialect } = this.#trx;
    if (!dialect.createStagingTable) {
      await this.finish();
      return;
    }
    if (this.#entries.length === 0) return;
    if (this.#staged === 0) await dialect.createStagingTable(kysely, "dragoman_staged_changes", "dragoman_changes");
    this.#staged += await this.#insert("dragoman_staged_changes", this.#staged);
  }

  /** Gives the last cursor. Fails if the definitions have changed since the transaction's work was prepared. */
  async finish(): Promise<number> {
    const { kysely } = this.#trx;
    const count = this.#staged + this.#entries.length;
    const { rows } = await sql<{ cursor: number }>`update dragoman_state set "cursor" = "cursor" + ${count}
      where "workspaceVersion" = ${this.#workspaceVersion} returning "cursor"`.execute(kysely);
    if (!rows[0]) throw new StaleWorkspace();
    const before = rows[0].cursor - count;
    if (this.#staged > 0) {
      const columns = sql.join(COLUMNS.map((name) => sql.id(name)));
      await sql`insert into dragoman_changes ("cursor", ${columns})
        select "cursor" + ${before}, ${columns} from dragoman_staged_changes`.execute(kysely);
      await sql`drop table dragoman_staged_changes`.execute(kysely);
    }
    await this.#insert("dragoman_changes", before + this.#staged);
    this.#staged = 0;
    return rows[0].cursor;
  }

  async #insert(table: string, after: number): Promise<number> {
    const { actorId, at, origin } = this.#by;
    const rows = this.#entries.map((entry, index) => [
      after + index + 1,
      entry.event,
      entry.collectionId,
      "rowId" in entry ? entry.rowId : null,
      actorId,
      at,
      origin,
      this.#steps++,
      "data" in entry ? JSON.stringify(entry.data) : null,
      "previous" in entry && entry.previous ? JSON.stringify(entry.previous) : null,
    ]);
    this.#entries = [];
    await insertValues(this.#trx, table, ["cursor", ...COLUMNS], rows);
    return rows.length;
  }
}
