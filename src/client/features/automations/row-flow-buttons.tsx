import type { ReactNode } from "react";
import type { CollectionView } from "../../../domain/wire/collections.ts";

export function RowFlowButtons(_props: { collection: CollectionView; rowId: string }): ReactNode {
  return null;
}
