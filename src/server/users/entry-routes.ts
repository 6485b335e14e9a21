import { Hono } from "hono";
import { z } from "zod";
import { conflict, forbidden } from "../../domain/errors/failure.ts";
import type { SetupState } from "../../domain/wire/responses.ts";
import type { AuthBridge } from "../auth/auth-bridge.ts";
import { sameToken } from "../auth/secret-token.ts";
import type { Db } from "../db/dialect.ts";
import { displayName, localeTag, parseInput, timeZone } from "../errors/parse-input.ts";
import type { ApiEnv } from "../http/api-env.ts";
import { writeSetting } from "../workspace/stored-settings.ts";
import type { WorkspaceStore } from "../workspace/workspace-store.ts";
import { createFirstAdmin, setupTokenOf } from "./first-admin.ts";
import { inviteeOf } from "./invites.ts";
import { hashPassword, newPassword } from "./passwords.ts";
import { emailAddress, updateUser } from "./users.ts";

const setupInput = z.strictObject({
  token: z.string().default(""),
  name: displayName,
  email: emailAddress,
  password: newPassword,
  locale: localeTag.nullish(),
  timezone: timeZone.nullish(),
});

const acceptance = z.strictObject({ password: newPassword, name: displayName.optional() });

/** The two ways to a password without having one: the set-up link and an invitation. Both end signed in. */
export function entryRoutes(db: Db, store: WorkspaceStore, auth: AuthBridge): Hono<ApiEnv> {
  return new Hono<ApiEnv>()
    .get("/setup", async (c) =>
      c.json({ data: { needed: (await setupTokenOf(db)) !== undefined } satisfies SetupState }),
    )
    .post("/setup", async (c) => {
      const expected = await setupTokenOf(db);
      if (!expected) throw conflict({ reason: "already_set_up" });
      const {
        token,
        name,
        email,
        password,
        locale = null,
        timezone = null,
      } = parseInput(setupInput, await c.var.json());
      if (!sameToken(token, expected)) throw forbidden({ reason: "invalid_link" });
      const passwordHash = await hashPassword(password);
      const data = await store.change(async (trx, workspace) => {
        await writeSetting(trx, "workspace", { defaultLocale: locale, locales: locale ? [locale] : [], timezone });
        return createFirstAdmin(trx, workspace, { name, email, passwordHash });
      });
      await auth.signIn(c, { email, password });
      return c.json({ data }, 201);
    })
    .get("/invites/:token", async (c) => {
      const { email, name } = await inviteeOf(db, c.req.param("token"));
      return c.json({ data: { email, name } });
    })
    .post("/invites/:token", async (c) => {
      const token = c.req.param("token");
      await inviteeOf(db, token);
      const { password, name } = parseInput(acceptance, await c.var.json());
      const passwordHash = await hashPassword(password);
      const data = await store.changeCallers(async (trx, workspace) => {
        // Again under the lock, so that two uses of one link cannot both succeed.
        const { id } = await inviteeOf(trx, token);
        return updateUser(trx, workspace, id, { name, passwordHash });
      });
      await auth.signIn(c, { email: data.email, password });
      return c.json({ data });
    });
}
