import {
  GraphQLFloat,
  GraphQLInt,
  GraphQLNonNull,
  GraphQLObjectType,
  type GraphQLScalarType,
  GraphQLString,
} from "graphql";
import { type Attribute, attributesOf, type Json, valueIn } from "../../domain/collection.ts";
import type { Access } from "../access/access.ts";
import { graphqlNamesOf, helperTypeNamesOf } from "../collections/graphql-names.ts";
import { type AggregateQuery, canSummarize, SUMMARIES } from "../items/aggregate-items.ts";
import type { StoredCollection } from "../workspace/workspace.ts";
import { COSTS } from "./field-notes.ts";
import { filterArgument, type InLocale, locale } from "./item-fields.ts";
import { given, listOf, type RootField } from "./root-fields.ts";
import { checkNamed } from "./row-types.ts";
import { GraphQLJson, scalarOf } from "./scalars.ts";
import { selectedIn } from "./selected-fields.ts";

/** What a grouped aggregate without a `limit` is reckoned to return. */
const ASSUMED_GROUPS = 1000;

export function aggregateField(collection: StoredCollection): RootField<AggregateQuery & InLocale> {
  const names = helperTypeNamesOf(graphqlNamesOf(collection).type);

  function summaryField(
    name: string,
    summary: "sum" | "min",
    typeOf: (attribute: Attribute) => GraphQLScalarType,
  ): { type: GraphQLNonNull<GraphQLObjectType> } | undefined {
    const fields = attributesOf(collection)
      .filter((attribute) => canSummarize(summary, attribute))
      .map((attribute) => {
        const check = (access: Access): void => checkNamed(access, collection, attribute.name);
        const resolve = (values: Record<string, Json>): Json => valueIn(values, attribute.name);
        return [attribute.name, { type: typeOf(attribute), resolve, extensions: { dragoman: { check } } }] as const;
      });
    if (fields.length === 0) return undefined;
    return { type: new GraphQLNonNull(new GraphQLObjectType({ name, fields: Object.fromEntries(fields) })) };
  }

  const totals = summaryField(names.totals, "sum", () => GraphQLFloat);
  const extremes = summaryField(names.extremes, "min", scalarOf);
  const group = new GraphQLObjectType({
    name: names.aggregate,
    fields: {
      group: { type: GraphQLJson, description: "The value of the `groupBy` field; null without one." },
      count: { type: new GraphQLNonNull(GraphQLInt) },
      ...(totals && { sum: totals, avg: totals }),
      ...(extremes && { min: extremes, max: extremes }),
    },
  });

  return {
    type: listOf(group),
    args: {
      filter: filterArgument,
      q: { type: GraphQLString },
      locale,
      groupBy: { type: GraphQLString },
      limit: { type: GraphQLInt, description: "Keeps only the largest groups." },
    },
    extensions: {
      dragoman: { cost: COSTS.scan, times: ({ groupBy, limit }) => (groupBy ? Number(limit ?? ASSUMED_GROUPS) : 1) },
    },
    resolve(_root, args, { operation }, info) {
      const selected = selectedIn(info.fieldNodes, info);
      const summaries = SUMMARIES.map((summary) => [
        summary,
        [...selectedIn(selected.get(summary) ?? [], info).keys()],
      ]);
      return operation
        .items(args.locale)
        .aggregate(collection.slug, { ...given(args), ...Object.fromEntries(summaries) });
    },
  };
}
