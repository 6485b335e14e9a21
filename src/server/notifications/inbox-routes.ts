import { Hono } from "hono";
import { z } from "zod";
import { type Label, type Row, titleFieldOf, valueIn } from "../../domain/collection.ts";
import type { Notification } from "../../domain/wire/teamwork.ts";
import type { Db } from "../db/dialect.ts";
import { parseInput, storableText } from "../errors/parse-input.ts";
import type { Nudges } from "../feed/nudges.ts";
import type { ApiEnv } from "../http/api-env.ts";
import type { Items } from "../items/items.ts";
import { peopleOf } from "../users/people.ts";
import { INBOX_SIZE } from "./notify.ts";

const readInput = z.strictObject({ ids: z.array(storableText).min(1).max(INBOX_SIZE).optional() });

/** Permission is asked again here, so a notification goes when its row can no longer be read. */
async function inboxOf(db: Db, items: Items, userId: string): Promise<Notification[]> {
  const { workspace } = items.access;
  const stored = await db.kysely
    .selectFrom("dragoman_notifications as n")
    .leftJoin("dragoman_comments as c", "c.id", "n.commentId")
    .selectAll("n")
    .select("c.body")
    .where("n.userId", "=", userId)
    .orderBy("n.id", "desc")
    .execute();
  const personOf = await peopleOf(
    db,
    stored.map(({ actorId }) => actorId),
  );
  const rows = new Map<string | null, Map<string, Row>>();
  for (const [collectionId, group] of Map.groupBy(stored, (each) => each.collectionId)) {
    const slug = workspace.collectionById(collectionId ?? "")?.slug;
    if (slug)
      rows.set(
        collectionId,
        await items.related(
          slug,
          group.flatMap(({ rowId }) => rowId ?? []),
        ),
      );
  }

  return stored.flatMap(({ id, kind, collectionId, rowId, createdAt, ...rest }) => {
    const collection = workspace.collectionById(collectionId ?? "");
    const row = rows.get(collectionId)?.get(rowId ?? "");
    if (collectionId !== null && row?.createdAt !== rest.rowCreatedAt) return [];
    return {
      id,
      kind: kind as Notification["kind"],
      actor: personOf(rest.actorId),
      row:
        collection && row
          ? { collection: collection.slug, id: row.id, title: valueIn(row, titleFieldOf(collection)?.name ?? "") }
          : null,
      text: rest.body ?? (JSON.parse(rest.text ?? '""') as Label),
      createdAt,
      read: rest.readAt !== null,
    };
  });
}

export function inboxRoutes(db: Db, nudges: Nudges): Hono<ApiEnv> {
  return new Hono<ApiEnv>()
    .get("/inbox", async (c) => {
      const { id, locale } = c.var.access.requireSelf();
      const data = await inboxOf(db, c.var.items.inLocale(locale), id);
      return c.json<unknown>({ data, meta: { unread: data.filter(({ read }) => !read).length } });
    })
    .post("/inbox/read", async (c) => {
      const { id: userId } = c.var.access.requireSelf();
      const { ids } = parseInput(readInput, await c.var.json());
      const unread = db.kysely
        .updateTable("dragoman_notifications")
        .set({ readAt: new Date().toISOString() })
        .where("userId", "=", userId)
        .where("readAt", "is", null);
      await (ids ? unread.where("id", "in", ids) : unread).execute();
      nudges.send([userId], { topic: "inbox" });
      return c.json({ data: {} });
    });
}
