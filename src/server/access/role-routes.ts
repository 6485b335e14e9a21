import { Hono } from "hono";
import { v7 as timeOrderedId } from "uuid";
import { z } from "zod";
import { conflict, forbidden, notFound } from "../../domain/errors/failure.ts";
import { foldText } from "../../domain/fold-text.ts";
import type { Role } from "../../domain/wire/access.ts";
import { displayName, parseInput } from "../errors/parse-input.ts";
import type { ApiEnv } from "../http/api-env.ts";
import type { WorkspaceStore } from "../workspace/workspace-store.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { rolesOfUser } from "./access.ts";
import { requireAnAdmin } from "./last-admin.ts";
import { logAccessChange } from "./log-access-change.ts";

const roleInput = z.strictObject({ name: displayName, admin: z.boolean().optional() });

export function roleOf(workspace: Workspace, id: string): Role {
  const role = workspace.findRole(id);
  if (!role) throw notFound({ reason: "not_found", params: { what: "role" } });
  return role;
}

function changeableRole(workspace: Workspace, id: string): Role {
  const role = roleOf(workspace, id);
  if (role.builtIn) throw forbidden({ reason: "built_in_role" });
  return role;
}

function refuseTakenName(workspace: Workspace, { id, name }: Role): void {
  if (!workspace.roles.some((other) => other.id !== id && foldText(other.name) === foldText(name))) return;
  throw conflict({ field: "name", reason: "name_taken", params: { name } });
}

export function roleRoutes(store: WorkspaceStore): Hono<ApiEnv> {
  return new Hono<ApiEnv>()
    .get("/roles", (c) => {
      const { access } = c.var;
      // Members see the roles that they hold, which are those that they can give a key.
      const held = rolesOfUser(access.requireSelf());
      return c.json({ data: access.workspace.roles.filter(({ id }) => access.admin || held.includes(id)) });
    })
    .get("/roles/:id", (c) => {
      c.var.access.requireAdmin();
      return c.json({ data: roleOf(c.var.access.workspace, c.req.param("id")) });
    })
    .post("/roles", async (c) => {
      c.var.access.requireAdmin();
      const { name, admin = false } = parseInput(roleInput, await c.var.json());
      const role: Role = { id: timeOrderedId(), name, admin, builtIn: false };
      await store.change(async ({ kysely }, workspace) => {
        refuseTakenName(workspace, role);
        const createdAt = new Date().toISOString();
        await kysely
          .insertInto("dragoman_roles")
          .values({ id: role.id, name, admin: admin ? 1 : 0, createdAt })
          .execute();
      });
      return c.json({ data: role }, 201);
    })
    .patch("/roles/:id", async (c) => {
      c.var.access.requireAdmin();
      const patch = parseInput(roleInput.partial(), await c.var.json());
      const data = await store.change(async (trx, workspace) => {
        const before = changeableRole(workspace, c.req.param("id"));
        const role = { ...before, ...patch };
        refuseTakenName(workspace, role);
        const stored = { name: role.name, admin: role.admin ? 1 : 0 } as const;
        await trx.kysely.updateTable("dragoman_roles").set(stored).where("id", "=", role.id).execute();
        await requireAnAdmin(trx);
        if (role.admin !== before.admin) await logAccessChange(trx, workspace, [{ roleId: role.id }]);
        return role;
      });
      return c.json({ data });
    })
    .delete("/roles/:id", async (c) => {
      c.var.access.requireAdmin();
      const id = c.req.param("id");
      await store.change(async (trx, workspace) => {
        changeableRole(workspace, id);
        const members = await trx.kysely
          .selectFrom("dragoman_user_roles")
          .select("userId")
          .where("roleId", "=", id)
          .execute();
        await trx.kysely.deleteFrom("dragoman_roles").where("id", "=", id).execute();
        await requireAnAdmin(trx);
        await logAccessChange(trx, workspace, members);
      });
      return c.json({ data: { id } });
    });
}
