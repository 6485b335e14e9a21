import { GraphQLBoolean, GraphQLFloat, GraphQLID, GraphQLInt, GraphQLScalarType, GraphQLString } from "graphql";
import type { Attribute } from "../../domain/collection.ts";
import type { FieldType } from "../../domain/field-types/field-type.ts";
import { typeOf } from "../../domain/field-types/registry.ts";

/** The defaults of a custom scalar pass any value through, from variables and from inline literals alike. */
export const GraphQLJson: GraphQLScalarType = new GraphQLScalarType({ name: "JSON", description: "Any JSON value." });

const SCALARS: Record<FieldType["graphql"], GraphQLScalarType> = {
  String: GraphQLString,
  ID: GraphQLID,
  Int: GraphQLInt,
  Float: GraphQLFloat,
  Boolean: GraphQLBoolean,
  JSON: GraphQLJson,
};

export function scalarOf(attribute: Attribute): GraphQLScalarType {
  return SCALARS[typeOf(attribute).graphql];
}
