import { type GraphQLFieldConfigMap, GraphQLNonNull, GraphQLObjectType, GraphQLSchema, GraphQLString } from "graphql";
import { graphqlNamesOf } from "../collections/graphql-names.ts";
import type { StoredCollection } from "../workspace/workspace.ts";
import { aggregateField } from "./aggregate-field.ts";
import { changedField } from "./changed-field.ts";
import type { GraphqlContext } from "./context.ts";
import { itemMutations, itemQueries } from "./item-fields.ts";
import type { RootField } from "./root-fields.ts";
import { rowType } from "./row-types.ts";

type Fields = GraphQLFieldConfigMap<unknown, GraphqlContext>;

const changeCursor: RootField<unknown> = {
  type: new GraphQLNonNull(GraphQLString),
  description: "The end of the change log. Read it with your rows, then subscribe `after` it, and miss nothing.",
  resolve(_root, _args, { operation }) {
    const { access, snapshot } = operation.visit;
    if (!access.workspace.collections.some((collection) => access.knowsOf(collection))) access.requireUser();
    return String(snapshot.cursor);
  },
};

function rootType(name: string, fields: Fields): GraphQLObjectType | undefined {
  return Object.keys(fields).length > 0 ? new GraphQLObjectType({ name, fields }) : undefined;
}

export function buildSchema(collections: readonly StoredCollection[]): GraphQLSchema {
  const types = new Map<string, GraphQLObjectType>();
  const queries: Fields = {};
  const mutations: Fields = {};
  const subscriptions: Fields = {};
  for (const collection of collections) {
    const type = rowType(collection, (slug) => types.get(slug));
    const names = graphqlNamesOf(collection);
    types.set(collection.slug, type);
    Object.assign(queries, itemQueries(collection, type), { [names.aggregate]: aggregateField(collection) });
    Object.assign(mutations, itemMutations(collection, type));
    Object.assign(subscriptions, { [names.changed]: changedField(collection, type) });
  }
  return new GraphQLSchema({
    query: rootType("Query", { ...queries, changeCursor }),
    mutation: rootType("Mutation", mutations),
    subscription: rootType("Subscription", subscriptions),
  });
}
