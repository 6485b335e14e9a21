import { rewireTypes } from "@graphql-tools/utils";
import { type GraphQLNamedType, GraphQLObjectType, GraphQLSchema, isObjectType } from "graphql";

export const ROOT_NAMES: readonly string[] = ["Query", "Mutation", "Subscription"];

/** Joins the root fields of schemas whose other names do not clash. Where they share a scalar, the first one's stands. */
export function mergeSchemas(schemas: readonly GraphQLSchema[]): GraphQLSchema {
  const types: Record<string, GraphQLNamedType> = Object.create(null);
  for (const type of schemas.flatMap((schema) => Object.values(schema.getTypeMap()))) {
    const { name } = type;
    const former = types[name];
    if (name.startsWith("__")) continue;
    const joins = ROOT_NAMES.includes(name) && isObjectType(former) && isObjectType(type);
    types[name] = joins
      ? new GraphQLObjectType({ name, fields: { ...former.toConfig().fields, ...type.toConfig().fields } })
      : (former ?? type);
  }
  const byName = new Map(
    schemas.flatMap((schema) => schema.getDirectives()).map((directive) => [directive.name, directive]),
  );
  const { typeMap, directives } = rewireTypes(types, [...byName.values()]);
  const [query, mutation, subscription] = ROOT_NAMES.map((name) => typeMap[name] as GraphQLObjectType | undefined);
  return new GraphQLSchema({ query, mutation, subscription, types: Object.values(typeMap), directives });
}
