import { Hono } from "hono";
import type { Row } from "../../domain/collection.ts";
import { badRequest, notFound } from "../../domain/errors/failure.ts";
import type { ApiContext, ApiEnv } from "../http/api-env.ts";
import { type ListQuery } from "./read-items.ts";
import { applyRowShape, parseRowShape, pickedFields, type RowShape } from "./row-shape.ts";
import type { Precondition } from "./writing.ts";

const COUNTS = ["filter_count", "total_count"];

function numberIn(text: string | undefined): number | undefined {
  if (!text) return undefined;
  return /^-?\d+$/.test(text) ? Number(text) : NaN;
}

function listQueryOf(parameters: Record<string, string | undefined>): ListQuery {
  // Ignoring another product's `filter[title][_eq]=...` would answer with every row.
  const bracketed = Object.keys(parameters).find((name) => name.startsWith("filter["));
  if (bracketed) throw badRequest({ field: bracketed, reason: "invalid_filter" });
  const { filter, q, sort, limit, offset } = parameters;
  return { filter, q, sort, limit: numberIn(limit), offset: numberIn(offset) };
}

function countsIn(meta: string | undefined): string[] {
  const asked = meta === "*" ? COUNTS : (meta ?? "").split(",").flatMap((name) => name.trim() || []);
  if (asked.every((name) => COUNTS.includes(name))) return asked;
  throw badRequest({ field: "meta", reason: "not_a_choice", params: { choices: COUNTS } });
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
  const [data] = await applyRowShape(c.var.items, [row], shape);
  c.env.outgoing.setHeader("etag", `"${row.updatedAt}"`);
  return c.json<unknown>({ data }, status);
}

export function itemRoutes(): Hono<ApiEnv> {
  return new Hono<ApiEnv>()
    .get("/items/:slug", async (c) => {
      const { items } = c.var;
      const slug = c.req.param("slug");
      const query = listQueryOf(c.req.query());
      const counts = countsIn(c.req.query("meta"));
      const shape = shapeOf(c, slug);
      const rows = await items.list(slug, { ...query, fields: pickedFields(shape) });
      const data = await applyRowShape(items, rows, shape);
      const meta: Record<string, number> = {};
      for (const name of counts) meta[name] = await items.count(slug, name === "filter_count" ? query : {});
      return c.json<unknown>(counts.length > 0 ? { data, meta } : { data });
    })
    .post("/items/:slug", async (c) => {
      const { items, access } = c.var;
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
      const row = await c.var.items.get(slug, id);
      if (!row) throw notFound({ reason: "row_not_found" });
      return oneRow(c, row, shape);
    })
    .get("/items/:slug/:id/access", async (c) => {
      return c.json({ data: await c.var.items.rowAccess(c.req.param("slug"), c.req.param("id")) });
    })
    .patch("/items/:slug/:id", async (c) => {
      const { slug, id } = c.req.param();
      const shape = shapeOf(c, slug);
      return oneRow(c, await c.var.items.update(slug, id, await c.var.json(), preconditionOf(c)), shape);
    })
    .delete("/items/:slug/:id", async (c) => {
      const { slug, id } = c.req.param();
      await c.var.items.delete(slug, id, preconditionOf(c));
      return c.json({ data: { id } });
    });
}
