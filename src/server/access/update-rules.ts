import { v7 as timeOrderedId } from "uuid";
import { type Collection, findField, type Json } from "../../domain/collection.ts";
import { conflict, succeeds } from "../../domain/errors/failure.ts";
import { parseFilter } from "../../domain/filter/parse-filter.ts";
import { renameInFilter } from "../../domain/filter/rename-field.ts";
import { ACTIONS, AUTHENTICATED_ROLE } from "../../domain/wire/access.ts";
import type { Db } from "../db/dialect.ts";
import type { SchemaEdited } from "../workspace/schema-follower.ts";
import { ruleScope, SAMPLE_USER } from "./access.ts";

const OWN_ROWS: Json = { owner_id: { _eq: "$user.id" } };

async function giveOwnerRules({ kysely }: Db, { id: collectionId }: Collection): Promise<void> {
  const rules = ACTIONS.map((action) => ({
    id: timeOrderedId(),
    roleId: AUTHENTICATED_ROLE,
    collectionId,
    action,
    condition: JSON.stringify(action === "create" ? null : OWN_ROWS),
    fields: "null",
    fromOwnerScope: 1 as const,
  }));
  await kysely.insertInto("dragoman_rules").values(rules).execute();
}

async function takeOwnerRules({ kysely }: Db, { id }: Collection): Promise<string[]> {
  const taken = kysely.deleteFrom("dragoman_rules").where("collectionId", "=", id).where("fromOwnerScope", "=", 1);
  return (await taken.returning("id").execute()).map((rule) => rule.id);
}

/**
 * Rules follow a rename and forget a deleted field in their allow-lists. An edit that would leave a condition
 * without meaning is refused: dropping the condition would open rows, and dropping the rule would close them unasked.
 */
export async function updateRules(trx: Db, { before, after, rename }: SchemaEdited): Promise<void> {
  const taken: string[] = [];
  for (const collection of after.collections) {
    const wasScoped = before.collectionById(collection.id)?.ownerScoped ?? false;
    if (collection.ownerScoped && !wasScoped) await giveOwnerRules(trx, collection);
    if (!collection.ownerScoped && wasScoped) taken.push(...(await takeOwnerRules(trx, collection)));
  }

  for (const rule of before.rules) {
    const collection = after.collectionById(rule.collectionId);
    if (!collection || taken.includes(rule.id)) continue;
    const former = before.collectionById(rule.collectionId);
    const condition = rename ? renameInFilter(rule.condition, former, rename, before) : rule.condition;
    const fields = rule.fields
      ?.map((name) => (rename?.collectionId === collection.id && rename.from === name ? rename.to : name))
      .filter((name) => findField(collection, name));
    if (!succeeds(() => parseFilter(condition, collection, ruleScope(after, SAMPLE_USER)))) {
      const role = before.findRole(rule.roleId)?.name ?? rule.roleId;
      throw conflict({ reason: "used_by_rule", params: { role, collection: collection.slug } });
    }
    const stored = { condition: JSON.stringify(condition), fields: JSON.stringify(fields ?? null) };
    if (stored.condition === JSON.stringify(rule.condition) && stored.fields === JSON.stringify(rule.fields)) continue;
    await trx.kysely.updateTable("dragoman_rules").set(stored).where("id", "=", rule.id).execute();
  }
}
