import type { CollectionView } from "../../../domain/wire/collections.ts";
import { useCollections } from "../../api/use-workspace.ts";
import { useAdminLocale } from "../../i18n/use-admin-locale.ts";
import { useLabels } from "./use-labels.ts";

/** The collections in the alphabetical order of the user's language, each with its label. */
export function useSortedCollections(): { collection: CollectionView; label: string }[] {
  const labels = useLabels();
  const { locale } = useAdminLocale();
  return useCollections()
    .map((collection) => ({ collection, label: labels.collection(collection) }))
    .sort((a, b) => a.label.localeCompare(b.label, locale));
}
