import { type Collection, findField, isRecord, type Json } from "../collection.ts";
import { combinatorOf, isOperator } from "./operators.ts";
import type { Scope } from "./scope.ts";

export interface FieldRename {
  collectionId: string;
  from: string;
  to: string;
}

type Collections = Pick<Scope, "findCollection">;

/** A dotted path after a rename, and the collection that it leads to. `collections` is the schema before the rename. */
export function renameInPath(
  path: string,
  start: Collection | undefined,
  rename: FieldRename,
  collections: Collections,
): { path: string; target: Collection | undefined } {
  let target = start;
  const segments = path.split(".").map((segment) => {
    const renamed = target?.id === rename.collectionId && segment === rename.from;
    target = target && collections.findCollection(findField(target, segment)?.to ?? "");
    return renamed ? rename.to : segment;
  });
  return { path: segments.join("."), target };
}

/** A stored filter after a field's rename, wherever the filter reaches that field. */
export function renameInFilter(
  filter: Json,
  collection: Collection | undefined,
  rename: FieldRename,
  collections: Collections,
): Json {
  if (Array.isArray(filter)) return filter.map((part) => renameInFilter(part, collection, rename, collections));
  if (!isRecord(filter)) return filter;
  return Object.fromEntries(
    Object.entries(filter).map(([key, value]) => {
      if (isOperator(key)) return [key, value];
      if (combinatorOf(key)) return [key, renameInFilter(value, collection, rename, collections)];
      const { path, target } = renameInPath(key, collection, rename, collections);
      return [path, renameInFilter(value, target, rename, collections)];
    }),
  );
}
