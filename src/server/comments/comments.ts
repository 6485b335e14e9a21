import type { Selectable } from "kysely";
import { v7 as timeOrderedId } from "uuid";
import { forbidden, notFound } from "../../domain/errors/failure.ts";
import type { Comment, CommentInput } from "../../domain/wire/teamwork.ts";
import { readersAmong } from "../access/row-readers.ts";
import type { Db } from "../db/dialect.ts";
import type { Tables } from "../db/tables.ts";
import type { ItemInPath } from "../items/item-in-path.ts";
import { notify } from "../notifications/notify.ts";
import { peopleOf } from "../users/people.ts";
import { listUsers } from "../users/users.ts";
import type { Workspace } from "../workspace/workspace.ts";

type Stored = Selectable<Tables["dragoman_comments"]>;

export function storedComments({ kysely }: Db, { collection, row }: ItemInPath): Promise<Stored[]> {
  return kysely
    .selectFrom("dragoman_comments")
    .selectAll()
    .where("collectionId", "=", collection.id)
    .where("rowId", "=", row.id)
    .where("rowCreatedAt", "=", row.createdAt)
    .orderBy("id")
    .execute();
}

function mentionsOf(comment: Stored | undefined): string[] {
  return comment ? (JSON.parse(comment.mentions) as string[]) : [];
}

export async function withNames(db: Db, comments: readonly Stored[]): Promise<Comment[]> {
  const personOf = await peopleOf(
    db,
    comments.flatMap((comment) => [comment.authorId, ...mentionsOf(comment)]),
  );
  return comments.map((comment) => {
    const { id, authorId, body, createdAt, editedAt } = comment;
    const mentions = mentionsOf(comment).flatMap((userId) => personOf(userId) ?? []);
    return { id, author: personOf(authorId), body, mentions, createdAt, editedAt };
  });
}

/** One of a row's comments, for its author or, with `overrule`, for anyone. */
export function ownComment(thread: readonly Stored[], id: string, userId: string, overrule = false): Stored {
  const comment = thread.find((each) => each.id === id);
  if (!comment) throw notFound({ reason: "not_found", params: { what: "comment" } });
  if (comment.authorId !== userId && !overrule) throw forbidden({ reason: "author_only" });
  return comment;
}

/** Adds a comment or, given its id, edits it. An edit tells only those whom it newly mentions. */
export async function saveComment(
  trx: Db,
  workspace: Workspace,
  item: ItemInPath,
  { body, mentions: asked, id }: CommentInput & { id?: string },
): Promise<{ comment: Stored; notified: string[] }> {
  const { user, collection, row } = item;
  const thread = await storedComments(trx, item);
  const former = id === undefined ? undefined : ownComment(thread, id, user.id);
  const wanted = asked ?? mentionsOf(former);
  const named = wanted.length > 0 ? (await listUsers(trx, workspace)).filter((each) => wanted.includes(each.id)) : [];
  const mentioned = (await readersAmong(trx, workspace, named, collection, row.id)).map((reader) => reader.id);
  const now = new Date().toISOString();
  const content = { body, mentions: JSON.stringify(mentioned), editedAt: former ? now : null };
  const place = { collectionId: collection.id, rowId: row.id, rowCreatedAt: row.createdAt };
  const comment: Stored = { id: timeOrderedId(), ...place, authorId: user.id, createdAt: now, ...former, ...content };
  await trx.kysely
    .insertInto("dragoman_comments")
    .values(comment)
    .onConflict((conflict) => conflict.column("id").doUpdateSet(content))
    .execute();

  const cause = { actorId: user.id, about: { collection, row }, commentId: comment.id };
  const toMention = mentioned.filter((userId) => userId !== user.id && !mentionsOf(former).includes(userId));
  const earlier = former ? [] : thread.flatMap(({ authorId }) => authorId ?? []);
  const toReply = earlier.filter((userId) => userId !== user.id && !mentioned.includes(userId));
  const notified = [
    ...(await notify(trx, workspace, toMention, { kind: "mention", ...cause })),
    ...(await notify(trx, workspace, toReply, { kind: "reply", ...cause })),
  ];
  return { comment, notified };
}
