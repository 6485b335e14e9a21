import { useQuery, type UseQueryResult } from "@tanstack/react-query";
import type { Json } from "../../../domain/collection.ts";
import type { CollectionView, FieldView } from "../../../domain/wire/collections.ts";
import { paced } from "../../api/paced-query.ts";
import { type ReadGraphql, useGraphqlReader } from "../../api/use-graphql-reader.ts";
import { useCollections } from "../../api/use-workspace.ts";
import { useAdminLocale } from "../../i18n/use-admin-locale.ts";
import { readReference, referenceSelection, targetOf } from "../field-types/relation/related-row.ts";
import { type Bar, barsOf, type Group, type Summary, type Totals } from "./bars.ts";

/** The server keeps the groups with the most rows, so the largest sums can only be sought among many of them. */
const GROUPS_READ = 1000;

export interface Measure {
  summary: Summary;
  /** The name of the number field to sum or average. */
  of?: string;
}

export interface ChartRequest {
  collection: CollectionView;
  field: FieldView;
  measure: Measure;
  filter?: unknown;
  q?: string | undefined;
}

export interface ChartData {
  bars: Bar[];
  /** Of related rows, by id. */
  titles: Map<string | null, string | undefined>;
  /** A group that was not read may have a larger value than those shown. */
  isPartial: boolean;
}

async function readTitles(read: ReadGraphql, target: CollectionView, bars: Bar[]): Promise<ChartData["titles"]> {
  const ids = bars.flatMap((bar) => (bar.kind === "group" ? bar.group : []));
  const { rows } = await read<{ rows: Json[] }>(
    `query GroupTitles($filter: JSON, $locale: String) {
      rows: ${target.graphql.list}(filter: $filter, locale: $locale) ${referenceSelection(target)}
    }`,
    { filter: { id: { _in: ids } } },
  );
  return new Map(rows.map(readReference).map(({ value, text }) => [value, text]));
}

async function readChart(read: ReadGraphql, request: ChartRequest, target?: CollectionView): Promise<ChartData> {
  const { collection, field, measure, q } = request;
  const totals = measure.of ? `{ group count sum { value: ${measure.of} } }` : "{ group count }";
  // Without the rows that lack the number, a count is what an average divides by, also for groups taken together.
  const filter = measure.of ? { $and: [request.filter ?? {}, { [measure.of]: { _null: false } }] } : request.filter;
  const { aggregate } = collection.graphql;
  const { groups, all } = await read<{ groups: Group[]; all: [Totals] }>(
    `query Chart($filter: JSON, $q: String, $locale: String, $groupBy: String, $limit: Int) {
      groups: ${aggregate}(filter: $filter, q: $q, locale: $locale, groupBy: $groupBy, limit: $limit) ${totals}
      all: ${aggregate}(filter: $filter, q: $q, locale: $locale) ${totals}
    }`,
    { filter, q, groupBy: field.name, limit: GROUPS_READ },
  );
  const bars = barsOf(groups, all[0], measure.summary);
  return {
    bars,
    titles: target && bars.length > 0 ? await readTitles(read, target, bars) : new Map(),
    isPartial: measure.summary !== "count" && groups.length === GROUPS_READ,
  };
}

export function useBars(request: ChartRequest): UseQueryResult<ChartData> {
  const readGraphql = useGraphqlReader();
  const { locale } = useAdminLocale();
  const read: ReadGraphql = (query, variables) => readGraphql(query, { ...variables, locale });
  const { collection, field, measure, filter, q } = request;
  const target = targetOf(field, useCollections());
  const subject = JSON.stringify([collection.slug, field.name, measure, locale, referenceSelection(target)]);
  return useQuery({
    queryKey: ["chart", subject, filter, q],
    queryFn: paced(() => readChart(read, request, target)),
    // A filter may follow relations to any depth.
    meta: { rowsOf: collection.fields.some(({ to }) => to) && filter ? "all" : [collection.slug, field.to ?? ""] },
    // Bars stay while a search is typed, but never under another field's name.
    placeholderData: (previous, query) => (query?.queryKey[1] === subject ? previous : undefined),
    gcTime: 0,
  });
}
