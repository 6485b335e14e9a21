import pluralize from "pluralize";
import { conflict } from "../../domain/errors/failure.ts";
import type { GraphqlNames } from "../../domain/wire/collections.ts";
import type { StoredCollection } from "../workspace/workspace.ts";

type Named = Pick<StoredCollection, "slug" | "single">;

/** The names that a schema takes up, in each of GraphQL's name spaces. */
export interface TakenNames {
  types: readonly string[];
  queries: readonly string[];
  mutations: readonly string[];
  subscriptions: readonly string[];
}

export const BUILT_IN_NAMES: TakenNames = {
  types: ["Query", "Mutation", "Subscription", "String", "Int", "Float", "Boolean", "ID", "JSON"],
  queries: ["changeCursor"],
  mutations: [],
  subscriptions: [],
};

function camelCase(slug: string): string {
  return slug.replace(/_+(.?)/g, (_, letter: string) => letter.toUpperCase());
}

/** `categories` gives `category`; `news`, which has no other singular, gives `newsById`. */
export function singleNameOf(slug: string): string {
  const singular = camelCase(slug.replace(/[a-z]{2,}$/, (word) => pluralize.singular(word)));
  return singular === camelCase(slug) ? `${singular}ById` : singular;
}

export function graphqlNamesOf({ slug, single }: Named): GraphqlNames {
  const list = camelCase(slug);
  const type = list.charAt(0).toUpperCase() + list.slice(1);
  return {
    type,
    input: `${type}Input`,
    list,
    single,
    aggregate: `${list}Aggregate`,
    create: `create${type}`,
    update: `update${type}`,
    delete: `delete${type}`,
    changed: `${list}Changed`,
  };
}

/** The types around a collection's own. No slug gives a name with `_`, so the last two can clash with nothing. */
export function helperTypeNamesOf(type: string): Record<"aggregate" | "change" | "totals" | "extremes", string> {
  return {
    aggregate: `${type}Aggregate`,
    change: `${type}Change`,
    totals: `${type}_Totals`,
    extremes: `${type}_Extremes`,
  };
}

export function namesTakenBy(collection: Named): TakenNames {
  const names = graphqlNamesOf(collection);
  return {
    types: [names.type, names.input, ...Object.values(helperTypeNamesOf(names.type))],
    queries: [names.list, names.single, names.aggregate],
    mutations: [names.create, names.update, names.delete],
    subscriptions: [names.changed],
  };
}

export function findClash(a: TakenNames, b: TakenNames): string | undefined {
  return (["types", "queries", "mutations", "subscriptions"] as const)
    .flatMap((space) => a[space].filter((name) => b[space].includes(name)))
    .at(0);
}

export function refuseNameClash(collection: Named, others: readonly Named[], reserved: readonly TakenNames[]): void {
  const wanted = namesTakenBy(collection);
  for (const taken of [BUILT_IN_NAMES, ...reserved, ...others.map(namesTakenBy)]) {
    const name = findClash(wanted, taken);
    if (name) throw conflict({ field: "slug", reason: "graphql_name_clash", params: { name } });
  }
}
