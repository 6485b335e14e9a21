import type { ReactNode } from "react";
import type { CollectionView } from "../../../domain/wire/collections.ts";

export function CollectionChart(_props: {
  collection: CollectionView;
  query: { filter?: unknown; q?: string; sort?: string };
  groupBy: string | undefined;
  onGroupBy: (field: string) => void;
}): ReactNode {
  return null;
}
