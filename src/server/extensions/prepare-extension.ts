import { makeExecutableSchema } from "@graphql-tools/schema";
import { type IResolvers, MapperKind, mapSchema, renameType } from "@graphql-tools/utils";
import { type GraphQLFieldConfig, type GraphQLObjectType, GraphQLSchema, isNonNullType, isObjectType } from "graphql";
import { isScalarType, isSpecifiedScalarType, validateSchema } from "graphql";
import type { TakenNames } from "../collections/graphql-names.ts";
import type { GraphqlContext } from "../graphql/context.ts";
import { ROOT_NAMES } from "../graphql/merge-schemas.ts";
import { GraphQLJson } from "../graphql/scalars.ts";
import type { Extension, FieldRules } from "./api.ts";
import { guardField } from "./guard-field.ts";

export interface LoadedExtension {
  name: string;
  definition: Extension;
  /** With every resolver guarded, and the root types under their usual names. */
  schema: GraphQLSchema;
  names: TakenNames;
}

/** `countdown: async function* () {...}` is short for a subscriber whose values are the field's. */
function withSubscribers(resolvers: Extension["resolvers"] = {}): IResolvers {
  const subscribers = Object.entries(resolvers.Subscription ?? {}).map(([name, given]: [string, unknown]) => [
    name,
    { resolve: (value: unknown) => value, ...(typeof given === "function" ? { subscribe: given } : (given as object)) },
  ]);
  return {
    ...resolvers,
    ...(subscribers.length > 0 && { Subscription: Object.fromEntries(subscribers) }),
  } as IResolvers;
}

function schemaOf({ schema, typeDefs, resolvers }: Extension): GraphQLSchema {
  if ((schema === undefined) === (typeDefs === undefined) || (schema && resolvers)) {
    throw new Error("give either `typeDefs` with `resolvers`, or `schema`");
  }
  if (typeDefs !== undefined)
    return makeExecutableSchema({ typeDefs: [typeDefs, "scalar JSON"], resolvers: withSubscribers(resolvers) });
  if (schema instanceof GraphQLSchema) return schema;
  throw new Error(
    "`schema` is not a GraphQLSchema of Dragoman's own `graphql` package; `npm ls graphql` should show one copy",
  );
}

function withUsualRoots(schema: GraphQLSchema): GraphQLSchema {
  return mapSchema(schema, {
    [MapperKind.QUERY]: (type) => renameType(type, "Query"),
    [MapperKind.MUTATION]: (type) => renameType(type, "Mutation"),
    [MapperKind.SUBSCRIPTION]: (type) => renameType(type, "Subscription"),
  });
}

function checkRules(schema: GraphQLSchema, coordinate: string, { otherwise, listSize }: FieldRules): void {
  const [typeName = "", fieldName = ""] = coordinate.split(".");
  const type = schema.getType(typeName);
  const field = isObjectType(type) ? type.getFields()[fieldName] : undefined;
  if (!field) throw new Error(`\`fields\` names "${coordinate}", which is no field of an object type`);
  if (otherwise === "null" && (isNonNullType(field.type) || typeName === "Subscription")) {
    throw new Error(`"${coordinate}" cannot be null, so it cannot have otherwise: "null"`);
  }
  if (typeof listSize === "string" && !field.args.some(({ name }) => name === listSize)) {
    throw new Error(`"${coordinate}" has no argument "${listSize}"`);
  }
}

function namesIn(schema: GraphQLSchema): TakenNames {
  const fieldsOf = (type: GraphQLObjectType | null | undefined): string[] => Object.keys(type?.getFields() ?? {});
  const own = Object.values(schema.getTypeMap()).filter((type) => {
    const shared = isScalarType(type) && (isSpecifiedScalarType(type) || type.name === GraphQLJson.name);
    return !shared && !type.name.startsWith("__") && !ROOT_NAMES.includes(type.name);
  });
  return {
    types: own.map(({ name }) => name),
    queries: fieldsOf(schema.getQueryType()),
    mutations: fieldsOf(schema.getMutationType()),
    subscriptions: fieldsOf(schema.getSubscriptionType()),
  };
}

/** Throws, with a message for its author, if the extension could not work. */
export function prepareExtension(definition: Extension): LoadedExtension {
  const given = withUsualRoots(schemaOf(definition));
  // It need not have queries of its own, since it joins ours.
  const [problem] = validateSchema(given).filter(({ message }) => !message.startsWith("Query root type must"));
  if (problem) throw problem;
  const { name, fields = {} } = definition;
  for (const [coordinate, rules] of Object.entries(fields)) checkRules(given, coordinate, rules);
  const schema = mapSchema(given, {
    [MapperKind.OBJECT_FIELD]: (field: GraphQLFieldConfig<unknown, GraphqlContext>, fieldName, typeName) => {
      const coordinate = `${typeName}.${fieldName}`;
      const isRoot = ROOT_NAMES.includes(typeName);
      if (isRoot && !(typeName === "Subscription" ? field.subscribe : field.resolve))
        throw new Error(`"${coordinate}" has no resolver`);
      return guardField(definition, field, { allow: isRoot ? "signed-in" : "anyone", ...fields[coordinate] });
    },
  });
  return { name, definition, schema, names: namesIn(schema) };
}
