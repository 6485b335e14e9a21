import { type GraphQLFieldConfig, GraphQLList, GraphQLNonNull, type GraphQLObjectType } from "graphql";
import type { GraphqlContext } from "./context.ts";

/** The arguments have been checked against the schema by the time a resolver runs; `Args` says what they are. */
export type RootField<Args, Source = unknown> = GraphQLFieldConfig<Source, GraphqlContext, Args>;

export function listOf(type: GraphQLObjectType): GraphQLNonNull<GraphQLList<GraphQLNonNull<GraphQLObjectType>>> {
  return new GraphQLNonNull(new GraphQLList(new GraphQLNonNull(type)));
}

/** An argument given as null counts as left out. */
export function given<Args extends object>(args: Args): Args {
  return Object.fromEntries(Object.entries(args).filter(([, value]) => value !== null)) as Args;
}
