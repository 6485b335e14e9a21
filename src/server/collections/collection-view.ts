import type { CollectionView } from "../../domain/wire/collections.ts";
import type { Access } from "../access/access.ts";
import type { StoredCollection } from "../workspace/workspace.ts";
import { graphqlNamesOf } from "./graphql-names.ts";

export function viewOf(collection: StoredCollection, access: Access): CollectionView {
  const { id, slug, label, ownerScoped, titleField } = collection;
  const read = access.grant(collection, "read");
  const create = access.grant(collection, "create");
  const update = access.grant(collection, "update");
  const fields = collection.fields
    .map((field) => {
      const { name } = field;
      return { ...field, can: { read: read.names(name), create: create.names(name), update: update.names(name) } };
    })
    .filter(({ can }) => can.read || can.create || can.update);
  return {
    id,
    slug,
    label,
    ownerScoped,
    titleField: titleField && read.names(titleField) ? titleField : undefined,
    fields,
    graphql: graphqlNamesOf(collection),
    can: {
      read: read.exists,
      create: create.exists,
      update: read.exists && update.exists,
      delete: read.exists && access.grant(collection, "delete").exists,
    },
  };
}
