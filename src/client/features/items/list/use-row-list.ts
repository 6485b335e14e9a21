import type { Row } from "../../../../domain/collection.ts";
import type { CollectionView } from "../../../../domain/wire/collections.ts";
import { useLiveQuery } from "../../../api/use-live-query.ts";
import { useRowDocuments } from "../use-row-documents.ts";
import { type ListView, sortDirection } from "./list-view.ts";
import type { Column } from "./use-columns.ts";

const PAGE_SIZE = 50;

export interface RowList {
  rows: Row[] | undefined;
  /** How many rows come before this page. */
  offset: number;
  hasMore: boolean;
  /** Comes later than the rows, and may not come at all. */
  count: number | undefined;
  isLoading: boolean;
  error: Error | undefined;
  retry: () => void;
}

export function useRowList(collection: CollectionView, columns: readonly Column[], view: ListView): RowList {
  const documents = useRowDocuments(collection);
  const q = view.q?.trim() || undefined;
  const offset = ((view.page ?? 1) - 1) * PAGE_SIZE;
  // A bookmark may sort by a field that has since been renamed or removed.
  const sort = columns.some(({ sortPath }) => sortPath && sortDirection(view.sort, sortPath)) ? view.sort : undefined;

  // One row more than a page tells whether there is a next one, without the count.
  const page = useLiveQuery<{ rows: Row[] }>(documents.list, { q, sort, offset, limit: PAGE_SIZE + 1 });
  // The count starts once the rows are in, so that it cannot get ahead of them at the database.
  const total = useLiveQuery<{ totals: { count: number }[] }>(documents.count, { q }, page.isLoading || !page.data);

  return {
    rows: page.data?.rows.slice(0, PAGE_SIZE),
    offset,
    hasMore: (page.data?.rows.length ?? 0) > PAGE_SIZE,
    count: total.isLoading || total.error ? undefined : total.data?.totals[0]?.count,
    isLoading: page.isLoading,
    error: page.error,
    retry: page.retry,
  };
}
