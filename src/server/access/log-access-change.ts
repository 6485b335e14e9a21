import type { Db } from "../db/dialect.ts";
import { LogWriter } from "../feed/log-writer.ts";
import type { Workspace } from "../workspace/workspace.ts";

/** Tells the feed whose view of the rows has changed, so that they read afresh, even if they are away just now. */
export async function logAccessChange(
  trx: Db,
  workspace: Workspace,
  affected: readonly { roleId?: string; userId?: string; collectionId?: string }[],
): Promise<void> {
  const log = new LogWriter(trx, workspace.version, { actorId: null, at: new Date().toISOString(), origin: null });
  for (const { collectionId = null, ...data } of affected) log.push({ event: "access", collectionId, data });
  await log.finish();
}
