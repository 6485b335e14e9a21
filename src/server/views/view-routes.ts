import { Hono } from "hono";
import { v7 as timeOrderedId } from "uuid";
import { z } from "zod";
import type { Collection, Json } from "../../domain/collection.ts";
import { forbidden, invalid, notFound, succeeds } from "../../domain/errors/failure.ts";
import { parseFilter } from "../../domain/filter/parse-filter.ts";
import { parseSort, resolveOrderedPath } from "../../domain/filter/parse-sort.ts";
import type { SavedView, ViewState } from "../../domain/wire/teamwork.ts";
import type { Db } from "../db/dialect.ts";
import { displayName, parseInput, storableText } from "../errors/parse-input.ts";
import type { Nudges } from "../feed/nudges.ts";
import type { ApiContext, ApiEnv } from "../http/api-env.ts";
import type { ItemLimits } from "../items/read-items.ts";

const MAX_STATE_LENGTH = 100_000;

const column = z.strictObject({
  name: z.string().max(64),
  width: z.number().min(0).max(10_000).optional(),
  hidden: z.boolean().optional(),
});
const viewInput = z.strictObject({
  name: displayName,
  shared: z.boolean().optional(),
  state: z.strictObject({
    filter: z.record(z.string(), z.custom<Json>()).nullish(),
    sort: z.string().optional(),
    q: storableText.optional(),
    columns: z.array(column).max(250).optional(),
    groupBy: z.string().optional(),
  }),
});

export function viewRoutes({
  database,
  nudges,
  limits,
}: {
  database: Db;
  nudges: Nudges;
  limits: ItemLimits;
}): Hono<ApiEnv> {
  const { kysely } = database;

  function collectionOf({ var: { access }, req }: ApiContext): Collection {
    access.requireSelf();
    const collection = access.collection(req.param("slug") ?? "");
    access.require(collection, "read");
    return collection;
  }

  function checkState(c: ApiContext, state: ViewState): void {
    const collection = collectionOf(c);
    const scope = c.var.access.scope(limits.filter);
    parseFilter(state.filter, collection, scope);
    parseSort(state.sort, collection, scope);
    if (state.groupBy) resolveOrderedPath(state.groupBy, collection, scope);
    if (JSON.stringify(state).length > MAX_STATE_LENGTH)
      throw invalid({ field: "state", reason: "too_long", params: { max: MAX_STATE_LENGTH } });
  }

  /** One's own, and the shared ones that one could use. */
  async function viewsOf(c: ApiContext): Promise<SavedView[]> {
    const { access } = c.var;
    const collection = collectionOf(c);
    const stored = await kysely
      .selectFrom("dragoman_views")
      .selectAll()
      .where("collectionId", "=", collection.id)
      .orderBy("id")
      .execute();
    const readable = access.grant(collection, "read");
    return stored.flatMap(({ id, name, ownerId, shared, state: json }) => {
      const own = ownerId === access.caller.user?.id;
      const state = JSON.parse(json) as ViewState;
      if (!own && !(shared && (access.admin || succeeds(() => checkState(c, state))))) return [];
      const columns = state.columns?.filter((each) => readable.names(each.name));
      return { id, name, shared: shared === 1, state: { ...state, columns }, editable: own || access.admin };
    });
  }

  async function editableView(c: ApiContext): Promise<SavedView> {
    const view = (await viewsOf(c)).find(({ id }) => id === c.req.param("id"));
    if (!view) throw notFound({ reason: "not_found", params: { what: "view" } });
    if (!view.editable) throw forbidden({ reason: "author_only" });
    return view;
  }

  async function save(c: ApiContext, view: SavedView): Promise<SavedView> {
    const collection = collectionOf(c);
    const stored = { name: view.name, shared: view.shared ? 1 : 0, state: JSON.stringify(view.state) } as const;
    await kysely
      .insertInto("dragoman_views")
      .values({ id: view.id, collectionId: collection.id, ownerId: c.var.access.requireUser().id, ...stored })
      .onConflict((conflict) => conflict.column("id").doUpdateSet(stored))
      .execute();
    nudges.broadcast({ topic: "views", collection: collection.slug });
    return view;
  }

  return new Hono<ApiEnv>()
    .get("/collections/:slug/views", async (c) => c.json<unknown>({ data: await viewsOf(c) }))
    .post("/collections/:slug/views", async (c) => {
      collectionOf(c);
      const { name, shared = false, state } = parseInput(viewInput, await c.var.json());
      checkState(c, state);
      return c.json<unknown>(
        { data: await save(c, { id: timeOrderedId(), name, shared, state, editable: true }) },
        201,
      );
    })
    .patch("/collections/:slug/views/:id", async (c) => {
      const view = await editableView(c);
      const patch = parseInput(viewInput.partial(), await c.var.json());
      if (patch.state) checkState(c, patch.state);
      return c.json<unknown>({ data: await save(c, { ...view, ...patch }) });
    })
    .delete("/collections/:slug/views/:id", async (c) => {
      const { id } = await editableView(c);
      await kysely.deleteFrom("dragoman_views").where("id", "=", id).execute();
      nudges.broadcast({ topic: "views", collection: collectionOf(c).slug });
      return c.json({ data: { id } });
    });
}
