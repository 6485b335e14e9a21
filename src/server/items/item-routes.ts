import { Hono } from "hono";
import { z } from "zod";
import type { Row } from "../../domain/collection.ts";
import { badRequest, notFound } from "../../domain/errors/failure.ts";
import { parseInput } from "../errors/parse-input.ts";
import type { ApiContext, ApiEnv } from "../http/api-env.ts";
import type { Items } from "./items.ts";
import type { ListQuery } from "./read-items.ts";
import { applyRowShape, parseRowShape, pickedFields, type RowShape } from "./row-shape.ts";
import type { Precondition } from "./writing.ts";

const COUNTS = ["filter_count", "total_count"];
const META = [...COUNTS, "cursors"];

const idList = z.strictObject({ ids: z.array(z.string()) });

function numberIn(text: string | undefined): number | undefined {
  if (!text) return undefined;
  return /^-?\d+$/.test(text) ? Number(text) : NaN;
}

export function listQueryOf(parameters: Record<string, string | undefined>): ListQuery {
  // Ignoring another product's `filter[title][_eq]=...` would answer with every row.
  const bracketed = Object.keys(parameters).find((name) => name.startsWith("filter["));
  if (bracketed) throw badRequest({ field: bracketed, reason: "invalid_filter" });
  const { filter, q, sort, limit, offset, after, before } = parameters;
  return { filter, q, sort, limit: numberIn(limit), offset: numberIn(offset), after, before };
}

function metaIn(meta: string | undefined): string[] {
  const asked = meta === "*" ? COUNTS : (meta ?? "").split(",").flatMap((name) => name.trim() || []);
  if (asked.every((name) => META.includes(name))) return asked;
  throw badRequest({ field: "meta", reason: "not_a_choice", params: { choices: META } });
}

function itemsOf(c: ApiContext): Items {
  return c.var.items.inLocale(c.req.query("locale"));
}

function shapeOf(c: ApiContext, slug: string): RowShape {
  const { access } = c.var;
  return parseRowShape(access, access.collection(slug), c.req.query());
}

function preconditionOf(c: ApiContext): Precondition {
  const tags = c.req.header("if-match")?.trim();
  if (!tags || tags === "*") return {};
  // A proxy that compresses the reply weakens its tag.
  return { updatedAt: tags.split(",").map((tag) => tag.trim().replace(/^(?:W\/)?"(.*)"$/, "$1")) };
}

async function oneRow(c: ApiContext, row: Row, shape: RowShape, status: 200 | 201 = 200): Promise<Response> {
  const [data] = await applyRowShape(itemsOf(c), [row], shape);
  c.env.outgoing.setHeader("etag", `"${row.updatedAt}"`);
  return c.json<unknown>({ data }, status);
}

export function itemRoutes(): Hono<ApiEnv> {
  return new Hono<ApiEnv>()
    .get("/items/:slug", async (c) => {
      const items = itemsOf(c);
      const slug = c.req.param("slug");
      const query = listQueryOf(c.req.query());
      const asked = metaIn(c.req.query("meta"));
      const shape = shapeOf(c, slug);
      const picked = { ...query, fields: pickedFields(shape) };
      const page = asked.includes("cursors") ? await items.page(slug, picked) : undefined;
      const data = await applyRowShape(items, page?.rows ?? (await items.list(slug, picked)), shape);
      if (asked.length === 0) return c.json<unknown>({ data });
      const meta = {
        filter_count: asked.includes("filter_count") ? await items.count(slug, query) : undefined,
        total_count: asked.includes("total_count") ? await items.count(slug) : undefined,
        ...(page && { previous: page.cursors[0] ?? null, next: page.next }),
      };
      return c.json<unknown>({ data, meta });
    })
    .patch("/items/:slug", async (c) => {
      const items = itemsOf(c);
      const slug = c.req.param("slug");
      const shape = shapeOf(c, slug);
      const rows = await items.updateMany(slug, parseInput(z.array(z.unknown()), await c.var.json()));
      return c.json<unknown>({ data: await applyRowShape(items, rows, shape) });
    })
    .delete("/items/:slug", async (c) => {
      const { ids } = parseInput(idList, await c.var.json());
      await c.var.items.deleteMany(c.req.param("slug"), ids);
      return c.json({ data: { ids } });
    })
    .post("/items/:slug/restore", async (c) => {
      const { ids } = parseInput(idList, await c.var.json());
      return c.json<unknown>({ data: await itemsOf(c).restore(c.req.param("slug"), ids) });
    })
    .post("/items/:slug", async (c) => {
      const { access } = c.var;
      const items = itemsOf(c);
      const slug = c.req.param("slug");
      access.require(access.collection(slug), "create");
      const shape = shapeOf(c, slug);
      const body = await c.var.json();
      if (!Array.isArray(body)) return oneRow(c, await items.create(slug, body), shape, 201);
      return c.json<unknown>({ data: await applyRowShape(items, await items.createMany(slug, body), shape) }, 201);
    })
    .get("/items/:slug/:id", async (c) => {
      const { slug, id } = c.req.param();
      const shape = shapeOf(c, slug);
      const row = await itemsOf(c).get(slug, id);
      if (!row) throw notFound({ reason: "row_not_found" });
      return oneRow(c, row, shape);
    })
    .get("/items/:slug/:id/access", async (c) => {
      return c.json({ data: await c.var.items.rowAccess(c.req.param("slug"), c.req.param("id")) });
    })
    .patch("/items/:slug/:id", async (c) => {
      const { slug, id } = c.req.param();
      const shape = shapeOf(c, slug);
      return oneRow(c, await itemsOf(c).update(slug, id, await c.var.json(), preconditionOf(c)), shape);
    })
    .delete("/items/:slug/:id", async (c) => {
      const { slug, id } = c.req.param();
      await c.var.items.delete(slug, id, preconditionOf(c));
      return c.json({ data: { id } });
    });
}
