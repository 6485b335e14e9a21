import type { Collection } from "../../domain/collection.ts";
import { fallbackChain } from "../../domain/localized.ts";
import type { Role, Rule } from "../../domain/wire/access.ts";
import type { WorkspaceSettings } from "../../domain/wire/preferences.ts";

export interface StoredCollection extends Collection {
  /** The GraphQL name for one row. Kept, so that a newer pluralizer never renames a query. */
  single: string;
  nextFieldKey: number;
  /** The cursor of the last change to its rows' shape; older log entries cannot be replayed. */
  reshapedAt: number;
}

export interface StoredRule extends Rule {
  collectionId: string;
}

interface Parts {
  version: number;
  collections: readonly StoredCollection[];
  roles: readonly Role[];
  rules: readonly StoredRule[];
  settings: WorkspaceSettings;
}

/** The definitions at one version. It never changes, so anything derived from it can be cached beside it. */
export class Workspace implements Parts {
  readonly version: number;
  readonly collections: readonly StoredCollection[];
  readonly roles: readonly Role[];
  readonly rules: readonly StoredRule[];
  readonly settings: WorkspaceSettings;
  /** Of content; `en` until the settings name one. */
  readonly defaultLocale: string;
  readonly defaultFallbacks: readonly string[];
  readonly #bySlug: Map<string, StoredCollection>;
  readonly #byId: Map<string, StoredCollection>;

  constructor({ version, collections, roles, rules, settings }: Parts) {
    this.version = version;
    this.collections = collections;
    this.roles = roles;
    this.rules = rules;
    this.settings = settings;
    this.defaultLocale = settings.defaultLocale ?? "en";
    this.defaultFallbacks = fallbackChain(this.defaultLocale, this.defaultLocale);
    this.#bySlug = new Map(collections.map((collection) => [collection.slug, collection]));
    this.#byId = new Map(collections.map((collection) => [collection.id, collection]));
  }

  findCollection(slug: string): StoredCollection | undefined {
    return this.#bySlug.get(slug);
  }

  collectionById(id: string): StoredCollection | undefined {
    return this.#byId.get(id);
  }

  findRole(id: string): Role | undefined {
    return this.roles.find((role) => role.id === id);
  }

  grantsAdmin(roleIds: readonly string[]): boolean {
    return roleIds.some((id) => this.findRole(id)?.admin);
  }
}
