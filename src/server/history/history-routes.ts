import { Hono } from "hono";
import { z } from "zod";
import type { Collection } from "../../domain/collection.ts";
import type { Parsed } from "../../domain/field-types/field-type.ts";
import { timestamp } from "../../domain/field-types/timestamp.ts";
import type { Clock } from "../clock.ts";
import type { Db } from "../db/dialect.ts";
import { parsedString, parseInput } from "../errors/parse-input.ts";
import { cursorIn } from "../feed/feed.ts";
import type { ApiContext, ApiEnv } from "../http/api-env.ts";
import { countActivity, recentActivity, ROW_EVENTS } from "./activity.ts";
import { rowHistory } from "./row-history.ts";
import type { Looking } from "./visible-versions.ts";

const instant = parsedString((text) => timestamp.parse(text) as Parsed<string>);
const countsQuery = z.object({ bounds: z.array(instant).min(2).max(100) });
const activityQuery = z.object({ event: z.enum(ROW_EVENTS).optional() });

function collectionsOf(c: ApiContext): Collection[] {
  const { access } = c.var;
  const slug = c.req.query("collection");
  if (slug) access.require(access.collection(slug), "read");
  return access.workspace.collections.filter(
    (each) => (!slug || each.slug === slug) && access.grant(each, "read").exists,
  );
}

export function historyRoutes(db: Db, clock: Clock): Hono<ApiEnv> {
  /** History names people and shows what has been taken back, so it is not for the public. */
  function looking({ var: { access } }: ApiContext): Looking {
    access.requireUser();
    return { db, access, now: clock.now() };
  }

  return new Hono<ApiEnv>()
    .get("/items/:slug/:id/history", async (c) => {
      const { slug, id } = c.req.param();
      const before = cursorIn(c.req.query("before"), "before");
      return c.json<unknown>(await rowHistory(looking(c), c.var.items, c.var.access.collection(slug), { id, before }));
    })
    .get("/activity", async (c) => {
      const looker = looking(c);
      const query = {
        ...parseInput(activityQuery, c.req.query()),
        collections: collectionsOf(c),
        cursor: c.var.snapshot.cursor,
      };
      return c.json<unknown>({ data: await recentActivity(looker, c.var.items, query) });
    })
    .get("/activity/counts", async (c) => {
      const looker = looking(c);
      const { bounds } = parseInput(countsQuery, { bounds: c.req.query("bounds")?.split(",") });
      return c.json({ data: await countActivity(looker, collectionsOf(c), bounds) });
    });
}
