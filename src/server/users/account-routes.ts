import { Hono } from "hono";
import { z } from "zod";
import type { Account } from "../../domain/wire/access.ts";
import type { AuthBridge } from "../auth/auth-bridge.ts";
import { displayName, parseInput } from "../errors/parse-input.ts";
import type { ApiEnv } from "../http/api-env.ts";
import type { Access } from "../access/access.ts";
import type { WorkspaceStore } from "../workspace/workspace-store.ts";
import { updateUser } from "./users.ts";

function accountOf(access: Access): Account {
  const { id, email, name, roleIds } = access.requireUser();
  return { id, email, name, admin: access.admin, roleIds };
}

export function accountRoutes(store: WorkspaceStore, auth: AuthBridge): Hono<ApiEnv> {
  return new Hono<ApiEnv>()
    .get("/account", async (c) => {
      const data = accountOf(c.var.access);
      // The admin asks this on every load, which makes it the place to extend a session that is in use.
      if (c.var.access.caller.credential?.kind === "session") await auth.call(c, "get-session");
      return c.json({ data });
    })
    .patch("/account", async (c) => {
      const { id } = c.var.access.requireSelf();
      const patch = parseInput(z.strictObject({ name: displayName.optional() }), await c.var.json());
      const { name } = await store.changeCallers((trx, workspace) => updateUser(trx, workspace, id, patch));
      return c.json({ data: { ...accountOf(c.var.access), name } });
    });
}
