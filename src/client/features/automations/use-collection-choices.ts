import type { CollectionView } from "../../../domain/wire/collections.ts";
import type { Option } from "../../ui/option.ts";
import { useSortedCollections } from "../collections/use-sorted-collections.ts";

interface CollectionChoices {
  options: Option[];
  find: (slug: string | null | undefined) => CollectionView | undefined;
  labelOf: (slug: string) => string;
}

export function useCollectionChoices(): CollectionChoices {
  const sorted = useSortedCollections();
  const entry = (slug: unknown): (typeof sorted)[number] | undefined =>
    sorted.find(({ collection }) => collection.slug === slug);
  return {
    options: sorted.map(({ collection, label }) => ({ id: collection.slug, label })),
    find: (slug) => entry(slug)?.collection,
    labelOf: (slug) => entry(slug)?.label ?? slug,
  };
}
