import type { Collection, Json } from "../../domain/collection.ts";
import { badRequest } from "../../domain/errors/failure.ts";
import { isNumeric, typeOf } from "../../domain/field-types/registry.ts";
import { resolveOrderedPath } from "../../domain/filter/parse-sort.ts";
import type { Attribute } from "../../domain/collection.ts";
import { aggregateRows, type Summary } from "../db/item-queries.ts";
import { checkCount, type ItemQuery, type Reading, whereOf } from "./read-items.ts";

export const SUMMARIES: readonly Summary[] = ["sum", "avg", "min", "max"];

export interface AggregateQuery extends ItemQuery, Partial<Record<Summary, readonly string[]>> {
  groupBy?: string;
  /** Keeps the largest groups. Without it, more groups than a page holds are refused rather than cut off. */
  limit?: number;
}

export type AggregateGroup = { group: Json; count: number } & Record<Summary, Record<string, Json>>;

export function canSummarize(summary: Summary, attribute: Attribute): boolean {
  const { storage } = typeOf(attribute);
  return isNumeric(attribute) || ((summary === "min" || summary === "max") && /^(date|timestamp)$/.test(storage));
}

export async function aggregateItems(
  reading: Reading,
  collection: Collection,
  query: AggregateQuery,
): Promise<AggregateGroup[]> {
  const { db, access, limits, now } = reading;
  const where = whereOf(reading, collection, query);
  const scope = access.scope(limits.filter, reading.language.fallbacks);
  const summaries = SUMMARIES.flatMap((summary) =>
    (query[summary] ?? []).map((field) => {
      const path = resolveOrderedPath(field, collection, scope);
      if (canSummarize(summary, path.attribute)) return { summary, path };
      const params = { operator: summary, type: path.attribute.type };
      throw badRequest({ field, reason: "operator_not_supported", params });
    }),
  );
  const groupBy = query.groupBy ? resolveOrderedPath(query.groupBy, collection, scope) : undefined;
  const limit = query.limit === undefined ? limits.rows + 1 : checkCount("limit", query.limit, limits.rows);
  const groups = await aggregateRows(db, { collection, where, q: query.q, now, groupBy, summaries, limit });
  if (groups.length > limits.rows) {
    throw badRequest({ field: "groupBy", reason: "too_many_rows", params: { max: limits.rows } });
  }
  return groups.map(({ group, count, values }) => {
    const result: AggregateGroup = { group, count, sum: {}, avg: {}, min: {}, max: {} };
    for (const [at, { summary, path }] of summaries.entries()) result[summary][path.name] = values[at] ?? null;
    return result;
  });
}
