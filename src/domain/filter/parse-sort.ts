import type { Collection } from "../collection.ts";
import { badRequest } from "../errors/failure.ts";
import { typeOf } from "../field-types/registry.ts";
import { type Path, resolvePath, type Scope } from "./scope.ts";

export interface SortKey {
  path: Path;
  descending: boolean;
}

const DEFAULT_SORT = "-created_at";
const MAX_SORT_KEYS = 16;

/** A path whose values have an order, to sort or group by. */
export function resolveOrderedPath(name: string, collection: Collection, scope: Scope): Path {
  const path = resolvePath(name, collection, scope);
  if (typeOf(path.attribute).storage === "json") throw badRequest({ field: name, reason: "not_sortable" });
  return path;
}

/** Reads `-views,author.name`. The last key is always `id`, which makes the order total. */
export function parseSort(input: string | undefined, collection: Collection, scope: Scope): SortKey[] {
  const terms = (input?.trim() || DEFAULT_SORT).split(",").map((term) => term.trim());
  if (terms.length > MAX_SORT_KEYS) {
    throw badRequest({ field: "sort", reason: "too_many_values", params: { max: MAX_SORT_KEYS } });
  }
  const keys = [...terms.filter(Boolean), "id"].map((term) => ({
    path: resolveOrderedPath(term.replace(/^[-+]/, ""), collection, scope),
    descending: term.startsWith("-"),
  }));
  return keys.slice(0, keys.findIndex(({ path }) => path.name === "id") + 1);
}
