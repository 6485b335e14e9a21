import { Hono } from "hono";
import type { Designer } from "../collections/designer.ts";
import type { ApiEnv } from "../http/api-env.ts";

export function sampleDataRoutes(designer: Designer): Hono<ApiEnv> {
  return new Hono<ApiEnv>().post("/sample-data", async (c) => {
    const { loadSampleData } = await import("./load-sample-data.ts");
    return c.json({ data: { collections: await designer.edit(c.var.access, loadSampleData) } }, 201);
  });
}
