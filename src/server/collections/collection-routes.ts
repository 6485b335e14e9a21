import { Hono } from "hono";
import type { Db } from "../db/dialect.ts";
import { type ApiContext, type ApiEnv, flagIn } from "../http/api-env.ts";
import type { StoredCollection } from "../workspace/workspace.ts";
import { viewOf } from "./collection-view.ts";
import type { Designer } from "./designer.ts";
import { createCollection, deleteCollection, updateCollection, weighCollection } from "./edit-collections.ts";
import { addField, deleteField, updateField, weighField } from "./edit-fields.ts";
import type { SchemaEdit } from "./schema-edit.ts";

export function collectionRoutes(designer: Designer, db: Db): Hono<ApiEnv> {
  async function design(
    c: ApiContext,
    status: 200 | 201,
    work: (edit: SchemaEdit, body: unknown) => Promise<StoredCollection>,
  ): Promise<Response> {
    const { access } = c.var;
    access.requireAdmin();
    const body = await c.var.json();
    const collection = await designer.edit(access, (edit) => work(edit, body));
    return c.json<unknown>({ data: viewOf(collection, access) }, status);
  }

  return new Hono<ApiEnv>()
    .get("/collections", (c) => {
      const { access } = c.var;
      const known = access.workspace.collections.filter((collection) => access.knowsOf(collection));
      if (known.length === 0) access.requireUser();
      return c.json<unknown>({ data: known.map((collection) => viewOf(collection, access)) });
    })
    .get("/collections/:slug", (c) => {
      const { access } = c.var;
      const collection = access.collection(c.req.param("slug"));
      if (!access.knowsOf(collection)) throw access.refusal(collection, "read");
      return c.json<unknown>({ data: viewOf(collection, access) });
    })
    .post("/collections", (c) => design(c, 201, createCollection))
    .patch("/collections/:slug", (c) =>
      design(c, 200, (edit, body) => updateCollection(edit, c.req.param("slug"), body)),
    )
    .post("/collections/:slug/fields", (c) => design(c, 201, (edit, body) => addField(edit, c.req.param("slug"), body)))
    .patch("/collections/:slug/fields/:name", (c) =>
      design(c, 200, (edit, body) =>
        updateField(edit, c.req.param("slug"), c.req.param("name"), body, flagIn(c, "discardTranslations")),
      ),
    )
    .delete("/collections/:slug", async (c) => {
      const { access } = c.var;
      const slug = c.req.param("slug");
      access.requireAdmin();
      const collection = access.collection(slug);
      if (flagIn(c, "dryRun"))
        return c.json({ data: await weighCollection(db, collection, access.workspace.collections) });
      const data = await designer.edit(access, (edit) => deleteCollection(edit, slug));
      await db.reader?.forget?.(collection);
      return c.json({ data });
    })
    .delete("/collections/:slug/fields/:name", async (c) => {
      const { access } = c.var;
      const { slug, name } = c.req.param();
      access.requireAdmin();
      const data = flagIn(c, "dryRun")
        ? await weighField(db, access.collection(slug), name)
        : await designer.edit(access, (edit) => deleteField(edit, slug, name));
      return c.json({ data });
    });
}
