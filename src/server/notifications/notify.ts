import { v7 as timeOrderedId } from "uuid";
import type { Collection, Label, Row } from "../../domain/collection.ts";
import type { Notification } from "../../domain/wire/teamwork.ts";
import { readersAmong } from "../access/row-readers.ts";
import type { Db } from "../db/dialect.ts";
import { listUsers } from "../users/users.ts";
import type { Workspace } from "../workspace/workspace.ts";

/** An inbox keeps this many; older ones go as new ones come. */
export const INBOX_SIZE = 200;

export interface NewNotification {
  kind: Notification["kind"];
  actorId?: string;
  /** Only those who may read this row are told, and only for as long as they may. */
  about?: { collection: Collection; row: Pick<Row, "id" | "createdAt"> };
  commentId?: string;
  /** A flow's message: one text, or one for each language. */
  text?: Label;
}

/**
 * Puts a notification in users' inboxes, within the caller's transaction. Gives the ids of those who got it: after the
 * commit, send them `{topic: "inbox"}` through `Nudges`.
 */
export async function notify(
  trx: Db,
  workspace: Workspace,
  userIds: readonly string[],
  notification: NewNotification,
): Promise<string[]> {
  const { kind, actorId = null, about, commentId = null, text } = notification;
  if (userIds.length === 0) return [];
  const named = (await listUsers(trx, workspace)).filter(({ id, disabled }) => !disabled && userIds.includes(id));
  const readers = about ? await readersAmong(trx, workspace, named, about.collection, about.row.id) : named;
  const table = "dragoman_notifications";
  for (const { id: userId } of readers) {
    await trx.kysely
      .insertInto(table)
      .values({
        id: timeOrderedId(),
        userId,
        kind,
        actorId,
        collectionId: about?.collection.id,
        rowId: about?.row.id,
        rowCreatedAt: about?.row.createdAt,
        commentId,
        text: text === undefined ? null : JSON.stringify(text),
        createdAt: new Date().toISOString(),
      })
      .execute();
    const firstDropped = trx.kysely
      .selectFrom(table)
      .select("id")
      .where("userId", "=", userId)
      .orderBy("id", "desc")
      .limit(1)
      .offset(INBOX_SIZE);
    await trx.kysely.deleteFrom(table).where("userId", "=", userId).where("id", "<=", firstDropped).execute();
  }
  return readers.map(({ id }) => id);
}
