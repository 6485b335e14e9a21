import { Hono } from "hono";
import { z } from "zod";
import { foldText } from "../../domain/fold-text.ts";
import { MAX_COMMENT_LENGTH, type Person } from "../../domain/wire/teamwork.ts";
import { readersAmong } from "../access/row-readers.ts";
import type { Database } from "../db/database.ts";
import { parseInput, storableText } from "../errors/parse-input.ts";
import type { Nudges } from "../feed/nudges.ts";
import type { ApiContext, ApiEnv } from "../http/api-env.ts";
import { type ItemInPath, itemInPath } from "../items/item-in-path.ts";
import type { Presence } from "../presence/presence.ts";
import { listUsers } from "../users/users.ts";
import { ownComment, saveComment, storedComments, withNames } from "./comments.ts";

const MAX_SUGGESTED = 20;

const commentInput = z.strictObject({
  body: z.string().trim().min(1).max(MAX_COMMENT_LENGTH).pipe(storableText),
  mentions: z.array(z.string()).max(50).optional(),
});

export function commentRoutes(database: Database, nudges: Nudges, presence: Presence): Hono<ApiEnv> {
  function announce({ user, collection, row }: ItemInPath, notified: readonly string[]): void {
    const name = { collection: collection.slug, id: row.id };
    nudges.send([user.id, ...presence.at(name).map(({ userId }) => userId)], { topic: "comments", ...name });
    nudges.send(notified, { topic: "inbox" });
  }

  async function save(c: ApiContext, id?: string): Promise<Response> {
    const item = await itemInPath(c);
    const input = { ...parseInput(commentInput, await c.var.json()), id };
    const { comment, notified } = await database.transaction((trx) =>
      saveComment(trx, c.var.access.workspace, item, input),
    );
    announce(item, notified);
    const [data] = await withNames(database, [comment]);
    return c.json({ data }, id === undefined ? 201 : 200);
  }

  return new Hono<ApiEnv>()
    .get("/items/:slug/:id/comments", async (c) => {
      return c.json({ data: await withNames(database, await storedComments(database, await itemInPath(c))) });
    })
    .post("/items/:slug/:id/comments", (c) => save(c))
    .patch("/items/:slug/:id/comments/:commentId", (c) => save(c, c.req.param("commentId")))
    .delete("/items/:slug/:id/comments/:commentId", async (c) => {
      const item = await itemInPath(c);
      const { id } = ownComment(
        await storedComments(database, item),
        c.req.param("commentId"),
        item.user.id,
        c.var.access.admin,
      );
      const told = await database.kysely
        .selectFrom("dragoman_notifications")
        .select("userId")
        .where("commentId", "=", id)
        .execute();
      await database.kysely.deleteFrom("dragoman_comments").where("id", "=", id).execute();
      announce(
        item,
        told.map(({ userId }) => userId),
      );
      return c.json({ data: { id } });
    })
    .get("/items/:slug/:id/readers", async (c) => {
      const { user, collection, row } = await itemInPath(c);
      const { workspace } = c.var.access;
      const q = foldText(c.req.query("q") ?? "");
      const named = (await listUsers(database, workspace)).filter(
        ({ id, name }) => id !== user.id && foldText(name).includes(q),
      );
      const readers = await readersAmong(database, workspace, named, collection, row.id);
      return c.json({ data: readers.slice(0, MAX_SUGGESTED).map(({ id, name }): Person => ({ id, name })) });
    });
}
