import { hash } from "node:crypto";
import type { GraphQLSchema } from "graphql";
import { LRUCache } from "lru-cache";
import type { Access } from "../access/access.ts";
import { findClash, namesTakenBy } from "../collections/graphql-names.ts";
import type { LoadedExtension } from "../extensions/prepare-extension.ts";
import type { StoredCollection } from "../workspace/workspace.ts";
import { buildSchema } from "./build-schema.ts";
import { mergeSchemas } from "./merge-schemas.ts";

/** Only what shows in the schema counts: a new label or constraint rebuilds nothing. */
function hashOf(collections: readonly StoredCollection[]): string {
  const shapes = collections.map(({ slug, single, ownerScoped, fields }) => [
    [slug, single, ownerScoped],
    fields.map(({ name, type, to }) => [name, type, to]),
  ]);
  return hash("sha256", JSON.stringify(shapes));
}

/** Builds a schema once for each hash of the definitions. */
export class Schemas {
  readonly #byHash = new LRUCache<string, GraphQLSchema>({ max: 16 });
  readonly #byList = new WeakMap<readonly StoredCollection[], GraphQLSchema>();
  readonly #extensions: readonly LoadedExtension[];

  constructor(extensions: readonly LoadedExtension[] = []) {
    this.#extensions = extensions;
  }

  of(collections: readonly StoredCollection[]): GraphQLSchema {
    let schema = this.#byList.get(collections);
    if (schema) return schema;
    const key = hashOf(collections);
    schema = this.#byHash.get(key) ?? this.#build(collections);
    this.#byHash.set(key, schema);
    this.#byList.set(collections, schema);
    return schema;
  }

  /** Introspection shows a caller only the collections that they have some rule for. */
  for(access: Access, introspects: boolean): GraphQLSchema {
    const { collections } = access.workspace;
    return this.of(introspects && !access.admin ? collections.filter((each) => access.knowsOf(each)) : collections);
  }

  #build(collections: readonly StoredCollection[]): GraphQLSchema {
    const own = buildSchema(collections);
    // A process without this config may have made a collection that clashes. The collection wins until a restart says so.
    const taken = collections.map(namesTakenBy);
    const fitting = this.#extensions.filter(({ names }) => !taken.some((other) => findClash(names, other)));
    return fitting.length > 0 ? mergeSchemas([own, ...fitting.map(({ schema }) => schema)]) : own;
  }
}
