import type { ReactNode } from "react";
import type { CollectionView } from "../../../domain/wire/collections.ts";

export function ApiPanel(_props: {
  collection: CollectionView;
  query: { filter?: unknown; q?: string; sort?: string };
  onClose: () => void;
}): ReactNode {
  return null;
}
