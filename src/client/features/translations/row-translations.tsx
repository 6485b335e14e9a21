import type { ReactNode } from "react";
import type { RowAccess } from "../../../domain/wire/access.ts";
import type { CollectionView } from "../../../domain/wire/collections.ts";

export function RowTranslations(_props: { collection: CollectionView; rowId: string; access: RowAccess }): ReactNode {
  return null;
}
