import { Hono } from "hono";
import { z } from "zod";
import type { Viewer } from "../../domain/wire/teamwork.ts";
import { parseInput } from "../errors/parse-input.ts";
import type { ApiEnv } from "../http/api-env.ts";
import { type ItemInPath, itemInPath } from "../items/item-in-path.ts";
import type { Presence } from "./presence.ts";

const presenceInput = z.object({ tab: z.string().min(1).max(64), field: z.string().max(64).nullish() });

export function presenceRoutes(presence: Presence): Hono<ApiEnv> {
  function othersAt({ user, collection, row }: ItemInPath): Viewer[] {
    const beats = presence.at({ collection: collection.slug, id: row.id }).filter(({ userId }) => userId !== user.id);
    return [...Map.groupBy(beats, ({ userId }) => userId)].map(([id, tabs]) => ({
      id,
      name: tabs[0]?.name ?? "",
      // The row holds only the fields that this caller may read.
      fields: [...new Set(tabs.flatMap(({ field }) => (field && Object.hasOwn(row, field) ? field : [])))],
    }));
  }

  return new Hono<ApiEnv>()
    .get("/items/:slug/:id/presence", async (c) => c.json({ data: othersAt(await itemInPath(c)) }))
    .put("/items/:slug/:id/presence", async (c) => {
      const item = await itemInPath(c);
      const { tab, field = null } = parseInput(presenceInput, await c.var.json());
      const { user, collection, row } = item;
      await presence.beat({ collection: collection.slug, id: row.id, userId: user.id, name: user.name, tab, field });
      return c.json({ data: othersAt(item) });
    })
    .delete("/items/:slug/:id/presence", async (c) => {
      // One can leave a row that has just been deleted.
      const { id: userId, name } = c.var.access.requireSelf();
      const { tab } = parseInput(presenceInput, c.req.query());
      await presence.beat({
        collection: c.req.param("slug"),
        id: c.req.param("id"),
        userId,
        name,
        tab,
        field: null,
        leaving: true,
      });
      return c.json({ data: {} });
    });
}
