import {
  type GraphQLFieldConfig,
  GraphQLID,
  GraphQLInputObjectType,
  GraphQLNonNull,
  GraphQLObjectType,
  GraphQLString,
} from "graphql";
import { type Attribute, attributesOf, type Collection, isSystemName, OWNER_ID } from "../../domain/collection.ts";
import { type Row, valueIn } from "../../domain/collection.ts";
import type { Access } from "../access/access.ts";
import { graphqlNamesOf } from "../collections/graphql-names.ts";
import type { StoredCollection } from "../workspace/workspace.ts";
import type { GraphqlContext } from "./context.ts";
import { scalarOf } from "./scalars.ts";

/** No field of a collection starts with `_`. */
export const CURSOR_FIELD = "_cursor";

type RowField = GraphQLFieldConfig<Row, GraphqlContext>;

/** With no rule to read the collection at all, its rows are refused or null before any field is reached. */
export function checkNamed(access: Access, { slug }: Collection, name: string): void {
  const collection = access.collection(slug);
  if (access.grant(collection, "read").exists) access.requireReadable(collection, name);
}

/** `typeOf` gives the type of a relation's target; a relation to a collection that is left out is left out too. */
export function rowType(
  collection: StoredCollection,
  typeOf: (slug: string) => GraphQLObjectType | undefined,
): GraphQLObjectType {
  function fieldOf(attribute: Attribute): RowField | undefined {
    const { name, to } = attribute;
    const scalar = scalarOf(attribute);
    if (isSystemName(name)) return { type: attribute === OWNER_ID ? scalar : new GraphQLNonNull(scalar) };
    const extensions = { dragoman: { rowsOf: to, check: (access: Access) => checkNamed(access, collection, name) } };
    if (!to) return { type: scalar, extensions, resolve: (row) => valueIn(row, name) };
    const type = typeOf(to);
    const resolve: RowField["resolve"] = (row, _args, { operation }) => {
      const id = valueIn(row, name);
      return typeof id === "string" ? operation.related(row, to, id) : null;
    };
    return type && { type, extensions, resolve };
  }

  return new GraphQLObjectType<Row, GraphqlContext>({
    name: graphqlNamesOf(collection).type,
    fields: () => ({
      ...Object.fromEntries(
        attributesOf(collection).flatMap((attribute) => {
          const field = fieldOf(attribute);
          return field ? [[attribute.name, field]] : [];
        }),
      ),
      [CURSOR_FIELD]: {
        type: GraphQLString,
        description: "In a list, this row's place: pass it as `after` or `before`.",
      },
    }),
  });
}

export function inputType(collection: StoredCollection): GraphQLInputObjectType {
  return new GraphQLInputObjectType({
    name: graphqlNamesOf(collection).input,
    fields: {
      id: { type: GraphQLID, description: "For a new row; generated if left out." },
      ...Object.fromEntries(collection.fields.map((field) => [field.name, { type: scalarOf(field) }])),
    },
  });
}
