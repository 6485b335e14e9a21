import type { ReactNode } from "react";
import type { CollectionView } from "../../../domain/wire/collections.ts";

export function DeletedRowsDialog(_props: { collection: CollectionView; onClose: () => void }): ReactNode {
  return null;
}
