import type { Db } from "../dialect.ts";
import { belongsTo, createIndex, createTable } from "./statements.ts";

const id = "text primary key";
const formerUser = "text references dragoman_users (id) on delete set null";

export async function teamwork(trx: Db): Promise<void> {
  await createTable(trx, "dragoman_comments", {
    id,
    collectionId: belongsTo("dragoman_collections"),
    rowId: "text not null",
    rowCreatedAt: "text not null",
    authorId: formerUser,
    body: "text not null",
    mentions: "text not null",
    createdAt: "text not null",
    editedAt: "text",
  });
  await createIndex(trx, "dragoman_comments", "collectionId", "rowId");
  await createTable(trx, "dragoman_notifications", {
    id,
    userId: belongsTo("dragoman_users"),
    kind: "text not null",
    actorId: formerUser,
    collectionId: "text references dragoman_collections (id) on delete cascade",
    rowId: "text",
    rowCreatedAt: "text",
    commentId: "text references dragoman_comments (id) on delete cascade",
    text: "text",
    createdAt: "text not null",
    readAt: "text",
  });
  await createIndex(trx, "dragoman_notifications", "userId", "id");
  await createIndex(trx, "dragoman_notifications", "commentId");
  await createTable(trx, "dragoman_views", {
    id,
    collectionId: belongsTo("dragoman_collections"),
    ownerId: formerUser,
    name: "text not null",
    shared: "integer not null",
    state: "text not null",
  });
}
