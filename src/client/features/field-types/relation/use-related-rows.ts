import type { Json } from "../../../../domain/collection.ts";
import type { CollectionView } from "../../../../domain/wire/collections.ts";
import { useLiveQuery } from "../../../api/use-live-query.ts";
import { useAdminLocale } from "../../../i18n/use-admin-locale.ts";
import type { Option } from "../../../ui/option.ts";
import { useDebounced } from "../../../ui/use-debounced.ts";
import { namingFieldOf, readReference, referenceSelection } from "./related-row.ts";

const SHOWN = 50;

interface RelatedRows {
  options: Option[];
  hasMore: boolean;
  isLoading: boolean;
  error: Error | undefined;
}

/** The first rows of `target` that match a search, read only while `isWanted`. */
export function useRelatedRows(target: CollectionView, search: string, isWanted: boolean): RelatedRows {
  const { locale } = useAdminLocale();
  const q = useDebounced(search.trim());
  const query = `query RelatedRows($q: String, $sort: String, $limit: Int, $locale: String) {
    rows: ${target.graphql.list}(q: $q, sort: $sort, limit: $limit, locale: $locale) ${referenceSelection(target)}
  }`;
  const { data, isLoading, error } = useLiveQuery<{ rows: Json[] }>(
    { query, reads: [target.slug] },
    { q: q || undefined, sort: namingFieldOf(target)?.name, limit: SHOWN + 1, locale },
    !isWanted,
  );
  const rows = (data?.rows ?? []).map(readReference);
  return {
    options: rows.slice(0, SHOWN).flatMap(({ value, text }) => (value ? [{ id: value, label: text ?? value }] : [])),
    hasMore: rows.length > SHOWN,
    isLoading: isLoading || !data || q !== search.trim(),
    error,
  };
}

/** The title of a row that is known only by its id, as a default is. */
export function useRowTitle(target: CollectionView, id: string | undefined): string | undefined {
  const { locale } = useAdminLocale();
  const query = `query RowTitle($id: ID!, $locale: String) {
    row: ${target.graphql.single}(id: $id, locale: $locale) ${referenceSelection(target)}
  }`;
  const { data } = useLiveQuery<{ row: Json }>({ query, reads: [target.slug] }, { id, locale }, id === undefined);
  const { value, text } = readReference(data?.row ?? null);
  return value === id ? text : undefined;
}
