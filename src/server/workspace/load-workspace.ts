import type { Json } from "../../domain/collection.ts";
import { type Action, ADMIN_ROLE, AUTHENTICATED_ROLE, PUBLIC_ROLE } from "../../domain/wire/access.ts";
import type { Db } from "../db/dialect.ts";
import { readSetting } from "./stored-settings.ts";
import { type StoredCollection, Workspace } from "./workspace.ts";

const BUILT_IN_ROLES: readonly string[] = [ADMIN_ROLE, AUTHENTICATED_ROLE, PUBLIC_ROLE];

export async function loadCollections({ kysely }: Db): Promise<StoredCollection[]> {
  const rows = await kysely.selectFrom("dragoman_collections").selectAll().orderBy("position").execute();
  return rows.map(({ id, slug, definition, reshapedAt }) => ({
    ...(JSON.parse(definition) as StoredCollection),
    id,
    slug,
    reshapedAt,
  }));
}

export async function loadWorkspace(db: Db, version: number): Promise<Workspace> {
  const collections = await loadCollections(db);
  const slugs = new Map(collections.map(({ id, slug }) => [id, slug]));
  const roles = await db.kysely.selectFrom("dragoman_roles").selectAll().orderBy("createdAt").orderBy("id").execute();
  const rules = await db.kysely.selectFrom("dragoman_rules").selectAll().orderBy("id").execute();
  return new Workspace({
    version,
    collections,
    roles: roles.map(({ id, name, admin }) => ({ id, name, admin: admin === 1, builtIn: BUILT_IN_ROLES.includes(id) })),
    rules: rules.map(({ id, roleId, collectionId, action, condition, fields }) => ({
      id,
      roleId,
      collectionId,
      collection: slugs.get(collectionId) ?? "",
      action: action as Action,
      condition: JSON.parse(condition) as Json,
      fields: JSON.parse(fields) as string[] | null,
    })),
    settings: (await readSetting(db, "workspace")) ?? { defaultLocale: null, locales: [], timezone: null },
  });
}
