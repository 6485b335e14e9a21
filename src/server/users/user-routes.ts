import { Hono } from "hono";
import { z } from "zod";
import type { UserAccess } from "../../domain/wire/access.ts";
import { rolesOfUser } from "../access/access.ts";
import { publicRule } from "../access/rule-routes.ts";
import type { Db } from "../db/dialect.ts";
import { displayName, parseInput } from "../errors/parse-input.ts";
import { type ApiEnv, idIn } from "../http/api-env.ts";
import { ownOriginOf } from "../http/origin.ts";
import type { WorkspaceStore } from "../workspace/workspace-store.ts";
import { createInviteUrl } from "./invites.ts";
import { hashPassword, newPassword } from "./passwords.ts";
import { createUser, deleteUser, emailAddress, listUsers, updateUser, userOf } from "./users.ts";

const userInput = z.strictObject({
  email: emailAddress,
  name: displayName,
  password: newPassword.optional(),
  roleIds: z.array(z.string()).max(100).optional(),
});

const userPatch = userInput.extend({ disabled: z.boolean() }).partial();

export function userRoutes(db: Db, store: WorkspaceStore, publicUrl: string | undefined): Hono<ApiEnv> {
  return new Hono<ApiEnv>()
    .use("/users/*", (c, next) => {
      c.var.access.requireAdmin();
      return next();
    })
    .get("/users", async (c) => c.json({ data: await listUsers(db, c.var.access.workspace) }))
    .get("/users/:id", async (c) => c.json({ data: await userOf(db, c.var.access.workspace, idIn(c)) }))
    .get("/users/:id/access", async (c) => {
      const { workspace } = c.var.access;
      const user = await userOf(db, workspace, idIn(c));
      const held = rolesOfUser(user);
      const data: UserAccess = {
        disabled: user.disabled,
        roles: workspace.roles.filter(({ id }) => held.includes(id)),
        rules: workspace.rules.filter(({ roleId }) => held.includes(roleId)).map(publicRule),
      };
      return c.json<unknown>({ data });
    })
    .post("/users", async (c) => {
      const { password, ...given } = parseInput(userInput, await c.var.json());
      const passwordHash = password && (await hashPassword(password));
      const data = await store.changeCallers(async (trx, workspace) => {
        const user = await createUser(trx, workspace, { ...given, passwordHash });
        if (passwordHash) return user;
        return { ...user, inviteUrl: await createInviteUrl(trx, user.id, ownOriginOf(c.env.incoming, publicUrl)) };
      });
      return c.json({ data }, 201);
    })
    .post("/users/:id/invite", async (c) => {
      const inviteUrl = await store.changeCallers(async (trx, workspace) => {
        const { id } = await userOf(trx, workspace, idIn(c));
        return createInviteUrl(trx, id, ownOriginOf(c.env.incoming, publicUrl));
      });
      return c.json({ data: { inviteUrl } }, 201);
    })
    .patch("/users/:id", async (c) => {
      const { password, ...given } = parseInput(userPatch, await c.var.json());
      const changes = { ...given, passwordHash: password && (await hashPassword(password)) };
      return c.json({
        data: await store.changeCallers((trx, workspace) => updateUser(trx, workspace, idIn(c), changes)),
      });
    })
    .delete("/users/:id", async (c) => {
      await store.changeCallers((trx, workspace) => deleteUser(trx, workspace, idIn(c)));
      return c.json({ data: { id: idIn(c) } });
    });
}
