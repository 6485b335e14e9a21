import { Hono } from "hono";
import { v7 as timeOrderedId } from "uuid";
import { z } from "zod";
import { findAttribute, isSystemName, type Json } from "../../domain/collection.ts";
import { Failure, invalid, notFound } from "../../domain/errors/failure.ts";
import { parseFilter } from "../../domain/filter/parse-filter.ts";
import type { FilterLimits } from "../../domain/filter/scope.ts";
import { ACTIONS, type Rule } from "../../domain/wire/access.ts";
import type { Db } from "../db/dialect.ts";
import { parseInput } from "../errors/parse-input.ts";
import type { ApiEnv } from "../http/api-env.ts";
import type { WorkspaceStore } from "../workspace/workspace-store.ts";
import type { StoredRule, Workspace } from "../workspace/workspace.ts";
import { ruleScope, SAMPLE_USER } from "./access.ts";
import { logAccessChange } from "./log-access-change.ts";
import { roleOf } from "./role-routes.ts";

const ruleInput = z.strictObject({
  collection: z.string(),
  action: z.enum(ACTIONS),
  condition: z.record(z.string(), z.custom<Json>()).nullish(),
  fields: z.array(z.string()).max(1000).nullish(),
});

export function publicRule({ collectionId: _collectionId, ...rule }: StoredRule): Rule {
  return rule;
}

function ruleOf(workspace: Workspace, id: string): StoredRule {
  const rule = workspace.rules.find((each) => each.id === id);
  if (!rule) throw notFound({ reason: "not_found", params: { what: "rule" } });
  return rule;
}

function checkRule(rule: Rule, workspace: Workspace, limits: FilterLimits): StoredRule {
  const collection = workspace.findCollection(rule.collection);
  if (!collection) {
    throw invalid({ field: "collection", reason: "collection_not_found", params: { collection: rule.collection } });
  }
  try {
    parseFilter(rule.condition, collection, ruleScope(workspace, SAMPLE_USER, limits));
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    throw invalid(
      ...error.details.map((one) => ({ ...one, field: ["condition", one.field].filter(Boolean).join(".") })),
    );
  }
  const named = rule.fields?.includes("*") ? null : rule.fields;
  const unknown = named?.find((name) => !findAttribute(collection, name));
  if (unknown !== undefined) throw invalid({ field: `fields.${unknown}`, reason: "unknown_field" });
  const fields = named && [...new Set(named)].filter((name) => !isSystemName(name));
  return { ...rule, fields, collectionId: collection.id };
}

function logReadRules(trx: Db, workspace: Workspace, ...rules: StoredRule[]): Promise<void> {
  const reads = rules.filter(({ action }) => action === "read");
  const affected = new Map(reads.map(({ roleId, collectionId }) => [collectionId, { roleId, collectionId }]));
  return logAccessChange(trx, workspace, [...affected.values()]);
}

export function ruleRoutes(store: WorkspaceStore, limits: FilterLimits): Hono<ApiEnv> {
  async function save(trx: Db, workspace: Workspace, given: Rule, before?: StoredRule): Promise<Rule> {
    const rule = checkRule(given, workspace, limits);
    const { id, roleId, collectionId, action } = rule;
    const stored = {
      collectionId,
      action,
      condition: JSON.stringify(rule.condition),
      fields: JSON.stringify(rule.fields),
    };
    await trx.kysely
      .insertInto("dragoman_rules")
      .values({ id, roleId, fromOwnerScope: 0, ...stored })
      .onConflict((conflict) => conflict.column("id").doUpdateSet(stored))
      .execute();
    await logReadRules(trx, workspace, rule, before ?? rule);
    return publicRule(rule);
  }

  return new Hono<ApiEnv>()
    .get("/permissions", (c) => {
      c.var.access.requireAdmin();
      return c.json<unknown>({ data: c.var.access.workspace.rules.map(publicRule) });
    })
    .get("/roles/:id/permissions", (c) => {
      const { access } = c.var;
      access.requireAdmin();
      const { id } = roleOf(access.workspace, c.req.param("id"));
      return c.json<unknown>({ data: access.workspace.rules.filter(({ roleId }) => roleId === id).map(publicRule) });
    })
    .post("/roles/:id/permissions", async (c) => {
      c.var.access.requireAdmin();
      const { condition = null, fields = null, ...given } = parseInput(ruleInput, await c.var.json());
      const data = await store.change((trx, workspace) => {
        const roleId = roleOf(workspace, c.req.param("id")).id;
        return save(trx, workspace, { id: timeOrderedId(), roleId, ...given, condition, fields });
      });
      return c.json<unknown>({ data }, 201);
    })
    .patch("/permissions/:id", async (c) => {
      c.var.access.requireAdmin();
      const patch = parseInput(ruleInput.partial(), await c.var.json());
      const data = await store.change((trx, workspace) => {
        const before = ruleOf(workspace, c.req.param("id"));
        return save(trx, workspace, { ...publicRule(before), ...patch }, before);
      });
      return c.json<unknown>({ data });
    })
    .delete("/permissions/:id", async (c) => {
      c.var.access.requireAdmin();
      const id = c.req.param("id");
      await store.change(async (trx, workspace) => {
        const rule = ruleOf(workspace, id);
        await trx.kysely.deleteFrom("dragoman_rules").where("id", "=", id).execute();
        await logReadRules(trx, workspace, rule);
      });
      return c.json({ data: { id } });
    });
}
