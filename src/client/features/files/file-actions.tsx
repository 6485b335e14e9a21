import type { ReactNode } from "react";
import type { CollectionView } from "../../../domain/wire/collections.ts";

export function FileActions(_props: {
  collection: CollectionView;
  query: { filter?: unknown; q?: string; sort?: string };
}): ReactNode {
  return null;
}
