import { Readable } from "node:stream";
import { Hono } from "hono";
import type { Core } from "../core.ts";
import { type ApiEnv, flagIn } from "../http/api-env.ts";

export function fileRoutes(core: Core): Hono<ApiEnv> {
  return new Hono<ApiEnv>()
    .post("/import/:slug", async (c) => {
      const { importResponse } = await import("./import/import-response.ts");
      return importResponse(core, c, c.req.param("slug"));
    })
    .get("/export/:slug", async (c) => {
      const { exportFile } = await import("./export/export-file.ts");
      const file = await exportFile(c.var.items, c.req.param("slug"), c.req.query());
      if (flagIn(c, "dryRun")) return c.json({ data: { name: file.name } });

      async function* content(): AsyncGenerator<string | Buffer> {
        try {
          yield* file.content();
        } catch (error) {
          // Too late for a status. Breaking the connection keeps half a file from passing for a whole one.
          if (!c.env.outgoing.destroyed) core.reportError(error, c.var.requestId);
          c.env.outgoing.destroy();
        }
      }
      const headers = { "content-type": file.mediaType, "content-disposition": `attachment; filename="${file.name}"` };
      return new Response(Readable.toWeb(Readable.from(content(), { objectMode: false })) as ReadableStream, {
        headers,
      });
    });
}
