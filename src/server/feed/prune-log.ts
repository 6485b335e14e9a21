import { setImmediate as nextTurn } from "node:timers/promises";
import type { Db } from "../db/dialect.ts";

const BATCH = 2000;

/** Deletes the log's oldest entries, up to the first that is younger than `keepMs`, in short transactions. */
export async function pruneLog({ kysely }: Db, keepMs: number): Promise<void> {
  const horizon = new Date(Date.now() - keepMs).toISOString();
  for (let old = BATCH; old === BATCH; await nextTurn()) {
    const oldest = await kysely
      .selectFrom("dragoman_changes")
      .select(["cursor", "at"])
      .orderBy("cursor")
      .limit(BATCH)
      .execute();
    const young = oldest.findIndex(({ at }) => at >= horizon);
    old = young === -1 ? oldest.length : young;
    const last = oldest[old - 1];
    if (last) await kysely.deleteFrom("dragoman_changes").where("cursor", "<=", last.cursor).execute();
  }
}
