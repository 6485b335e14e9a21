import { Hono } from "hono";
import { createCollection } from "../collections/edit-collections.ts";
import type { Designer } from "../collections/designer.ts";
import type { ApiEnv } from "../http/api-env.ts";
import { createItems } from "../items/create-items.ts";
import { SAMPLE_COLLECTIONS } from "./sample-collections.ts";

export function sampleDataRoutes(designer: Designer): Hono<ApiEnv> {
  return new Hono<ApiEnv>().post("/sample-data", async (c) => {
    const rows: Record<string, unknown[]> = {
      regions: (await import("./regions.json", { with: { type: "json" } })).default,
      countries: (await import("./countries.json", { with: { type: "json" } })).default,
    };
    await designer.edit(c.var.access, async (edit, writing) => {
      for (const definition of SAMPLE_COLLECTIONS) {
        const collection = await createCollection(edit, definition);
        await createItems(writing(), collection, rows[definition.slug] ?? [], true);
      }
    });
    return c.json({ data: { collections: SAMPLE_COLLECTIONS.map(({ slug }) => slug).toReversed() } }, 201);
  });
}
