import type { Row } from "../../domain/collection.ts";
import { notFound } from "../../domain/errors/failure.ts";
import type { CallerUser } from "../access/caller.ts";
import type { ApiContext } from "../http/api-env.ts";
import type { StoredCollection } from "../workspace/workspace.ts";

export interface ItemInPath {
  user: CallerUser;
  collection: StoredCollection;
  row: Row;
}

/** For what people do around a row: it needs a person, and a row that they may read. */
export async function itemInPath(c: ApiContext): Promise<ItemInPath> {
  const { access, items } = c.var;
  const user = access.requireSelf();
  const collection = access.collection(c.req.param("slug") ?? "");
  const row = await items.get(collection.slug, c.req.param("id") ?? "");
  if (!row) throw notFound({ reason: "row_not_found" });
  return { user, collection, row };
}
