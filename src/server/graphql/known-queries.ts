import type { GraphQLSchema } from "graphql";
import { LRUCache } from "lru-cache";
import { isRecord } from "../../domain/collection.ts";
import type { OperationRequest } from "./check-operation.ts";

export interface KnownQuery extends Omit<OperationRequest, "variableValues"> {
  /** The type that Yoga chose for the same `Accept` header. */
  contentType: string;
}

const MAX_CHARACTERS = 1_000_000;

/** What decides a POST's document and the type of its answer. Undefined for a body with anything unusual in it. */
export function queryKey(body: object | undefined, accept: string | null): string | undefined {
  const { query, operationName, variables, ...others } = (body ?? {}) as Record<string, unknown>;
  const isUsual = typeof query === "string" && isRecord(variables ?? {}) && Object.keys(others).length === 0;
  return isUsual ? JSON.stringify([accept, operationName, query]) : undefined;
}

/**
 * The queries that Yoga has parsed, validated and answered by a row plan. Its HTTP layer costs as much as their rows.
 * They are kept by schema, so that none keeps a replaced schema alive.
 */
export class KnownQueries {
  readonly #bySchema = new WeakMap<GraphQLSchema, LRUCache<string, KnownQuery>>();

  find(schema: GraphQLSchema, key: string): KnownQuery | undefined {
    return this.#bySchema.get(schema)?.get(key);
  }

  add(key: string, query: KnownQuery): void {
    const queries =
      this.#bySchema.get(query.schema) ??
      new LRUCache<string, KnownQuery>({
        max: 500,
        maxSize: MAX_CHARACTERS,
        sizeCalculation: (_query, text) => text.length,
      });
    this.#bySchema.set(query.schema, queries.set(key, query));
  }
}
