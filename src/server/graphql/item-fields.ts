import { GraphQLBoolean, GraphQLID, GraphQLInt, GraphQLNonNull, type GraphQLObjectType, GraphQLString } from "graphql";
import type { Row } from "../../domain/collection.ts";
import { invalid } from "../../domain/errors/failure.ts";
import { timestamp } from "../../domain/field-types/timestamp.ts";
import { graphqlNamesOf } from "../collections/graphql-names.ts";
import type { Items } from "../items/items.ts";
import { DEFAULT_PAGE_SIZE, type ListQuery } from "../items/read-items.ts";
import type { Precondition } from "../items/writing.ts";
import type { StoredCollection } from "../workspace/workspace.ts";
import { COSTS } from "./field-notes.ts";
import { given, listOf, type RootField } from "./root-fields.ts";
import { CURSOR_FIELD, inputType } from "./row-types.ts";
import { GraphQLJson } from "./scalars.ts";
import { selectedIn } from "./selected-fields.ts";

const id = { type: new GraphQLNonNull(GraphQLID) };
const text = { type: GraphQLString };
export const locale = { type: GraphQLString, description: "The language of localized fields." };

export const filterArgument = {
  type: GraphQLJson,
  description: "`{field: {_eq: value}}`. Inline, write `_and`, `_or` and `_not`, and nest a relation's fields.",
};

export interface InLocale {
  locale?: string;
}

function inLocale<Args extends InLocale>(
  run: (items: Items, args: Args) => Promise<Row | null>,
): RootField<Args>["resolve"] {
  return async (_root, args, { operation }) =>
    operation.inLocale(await run(operation.items(args.locale), args), args.locale);
}

export function itemQueries(collection: StoredCollection, type: GraphQLObjectType): Record<string, RootField<never>> {
  const { slug } = collection;
  const names = graphqlNamesOf(collection);
  const list: RootField<ListQuery & InLocale> = {
    type: listOf(type),
    args: {
      filter: filterArgument,
      sort: text,
      limit: { type: GraphQLInt },
      offset: { type: GraphQLInt },
      q: text,
      after: text,
      before: { ...text, description: "A `_cursor`, or `end` for the last page." },
      locale,
    },
    extensions: {
      dragoman: { rowsOf: slug, cost: COSTS.scan, times: ({ limit }) => Number(limit ?? DEFAULT_PAGE_SIZE) },
    },
    async resolve(_root, args, { operation }, info) {
      const items = operation.items(args.locale);
      const query = { ...given(args), fields: [...selectedIn(info.fieldNodes, info).keys()] };
      const page = query.fields.includes(CURSOR_FIELD) ? await items.page(slug, query) : undefined;
      const rows = page?.rows.map((row, at) => ({ ...row, [CURSOR_FIELD]: page.cursors[at] ?? null }));
      return (rows ?? (await items.list(slug, query))).map((row) => operation.inLocale(row, args.locale));
    },
  };
  const single: RootField<{ id: string } & InLocale> = {
    type,
    args: { id, locale },
    extensions: { dragoman: { rowsOf: slug, cost: COSTS.lookup } },
    resolve: inLocale((items, args) => items.get(slug, args.id)),
  };
  return { [names.list]: list, [names.single]: single };
}

function preconditionOf(expected: string | null | undefined): Precondition {
  if (expected == null) return {};
  const parsed = timestamp.parse(expected);
  if (parsed.problem) throw invalid({ ...parsed.problem, field: "expectedUpdatedAt" });
  return { updatedAt: [parsed.value as string] };
}

export function itemMutations(collection: StoredCollection, row: GraphQLObjectType): Record<string, RootField<never>> {
  const { slug } = collection;
  const names = graphqlNamesOf(collection);
  const type = new GraphQLNonNull(row);
  const data = { type: new GraphQLNonNull(inputType(collection)) };
  const extensions = { dragoman: { cost: COSTS.write } };
  const create: RootField<{ data: unknown } & InLocale> = {
    type,
    args: { data, locale },
    extensions,
    resolve: inLocale((items, args) => items.create(slug, args.data)),
  };
  const update: RootField<{ id: string; data: unknown; expectedUpdatedAt?: string | null } & InLocale> = {
    type,
    args: { id, data, expectedUpdatedAt: text, locale },
    extensions,
    resolve: inLocale((items, args) => items.update(slug, args.id, args.data, preconditionOf(args.expectedUpdatedAt))),
  };
  const remove: RootField<{ id: string }> = {
    type: new GraphQLNonNull(GraphQLBoolean),
    args: { id },
    extensions,
    resolve: (_root, args, { operation }) => operation.visit.items.delete(slug, args.id).then(() => true),
  };
  return { [names.create]: create, [names.update]: update, [names.delete]: remove };
}
