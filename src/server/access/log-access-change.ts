import type { Db } from "../db/dialect.ts";
import { appendToLog } from "../feed/change-log.ts";
import type { Workspace } from "../workspace/workspace.ts";

/** Tells the feed whose view of the rows has changed, so that they read afresh, even if they are away just now. */
export async function logAccessChange(
  trx: Db,
  workspace: Workspace,
  affected: readonly { roleId?: string; userId?: string; collectionId?: string }[],
): Promise<void> {
  const entries = affected.map(
    ({ collectionId = null, ...data }) => ({ event: "access", collectionId, data }) as const,
  );
  await appendToLog(trx, entries, { actorId: null, at: new Date().toISOString(), workspaceVersion: workspace.version });
}
