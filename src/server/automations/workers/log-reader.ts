import type { Problem } from "../../../domain/errors/problem.ts";
import type { Core } from "../../core.ts";
import type { Db } from "../../db/dialect.ts";
import { type Entry, isRowEntry, type RowEntry } from "../../feed/change-log.ts";
import type { Snapshot } from "../../workspace/workspace-store.ts";
import type { AutomationKey } from "./automation-row.ts";
import { AT_ONCE, type Plan, WHEN_WOKEN } from "./plan.ts";

/** Passing over entries of no concern is recorded this seldom, so that it adds no write to each write. */
const SAVE_AFTER_MS = 5000;

/** How an automation turns log entries into queued jobs. */
export interface Intake<Job> {
  jobsFor(entries: Entry<RowEntry>[]): Job[] | Promise<Job[]>;
  /** A failed job that tells of entries which were pruned unread. */
  gap(problem: Problem): Job;
  enqueue(trx: Db, jobs: Job[]): Promise<void>;
}

/** Moves one automation through the change log, a page at a time. Its cursor and its new jobs commit together. */
export class LogReader {
  readonly #core: Core;
  readonly #key: AutomationKey;
  #passed = 0;
  #saveAt: number | undefined;

  constructor(core: Core, key: AutomationKey) {
    this.#core = core;
    this.#key = key;
  }

  async plan<Job>(saved: number, snapshot: Snapshot, intake: Intake<Job>): Promise<Plan> {
    const after = Math.max(saved, this.#passed);
    const { jobs, upTo } = await this.#read(after, snapshot, intake);
    if (jobs.length === 0) {
      this.#passed = upTo;
      if (upTo === saved) return WHEN_WOKEN;
      this.#saveAt ??= Date.now() + SAVE_AFTER_MS;
      if (this.#saveAt > Date.now()) return upTo < snapshot.cursor ? AT_ONCE : this.#saveAt;
    }
    return async () => {
      await this.#core.database.transaction(async (trx) => {
        const { table, id } = this.#key;
        const moved = trx.kysely
          .updateTable(table)
          .set({ cursor: upTo })
          .where("id", "=", id)
          .where("cursor", "=", saved);
        if ((await moved.executeTakeFirstOrThrow()).numUpdatedRows > 0 && jobs.length > 0)
          await intake.enqueue(trx, jobs);
      });
      this.#saveAt = undefined;
    };
  }

  async #read<Job>(after: number, snapshot: Snapshot, intake: Intake<Job>): Promise<{ jobs: Job[]; upTo: number }> {
    if (after >= snapshot.cursor) return { jobs: [], upTo: after };
    const { watcher, database, log } = this.#core;
    const page = await watcher.page(after, snapshot);
    if (page[0]?.cursor === after + 1) {
      return { jobs: await intake.jobsFor(page.filter(isRowEntry)), upTo: after + page.length };
    }
    const oldest = await database.kysely
      .selectFrom("dragoman_changes")
      .select("cursor")
      .where("cursor", ">", after)
      .orderBy("cursor")
      .limit(1)
      .executeTakeFirst();
    const upTo = oldest ? oldest.cursor - 1 : snapshot.cursor;
    const count = upTo - after;
    log.warn({ automation: this.#key.id, count }, "Changes were pruned before a webhook or flow had read them");
    return { jobs: [intake.gap({ reason: "events_pruned", params: { count } })], upTo };
  }
}
