import { useMemo } from "react";
import type { CollectionView } from "../../../domain/wire/collections.ts";
import { useCollections } from "../../api/use-workspace.ts";
import { type RowDocuments, rowDocuments } from "./row-documents.ts";

export function useRowDocuments(collection: CollectionView): RowDocuments {
  const collections = useCollections();
  return useMemo(() => rowDocuments(collection, collections), [collection, collections]);
}
