import { useQueryClient } from "@tanstack/react-query";
import type { CollectionView } from "../../../domain/wire/collections.ts";
import { collectionsQuery } from "../../api/queries.ts";
import { rest } from "../../api/rest.ts";

type SchemaChange = (method: "POST" | "PATCH" | "DELETE", path: string, body?: unknown) => Promise<void>;

export function collectionPath({ slug }: Pick<CollectionView, "slug">, field?: { name: string }): string {
  return field ? `/collections/${slug}/fields/${field.name}` : `/collections/${slug}`;
}

/** Makes a change, then reads every collection again: a rename also changes the relations that point to it. */
export function useSchemaChange(): SchemaChange {
  const queryClient = useQueryClient();
  return async (method, path, body) => {
    await rest(method, path, body);
    await queryClient.invalidateQueries(collectionsQuery);
  };
}
