import { Hono } from "hono";
import { z } from "zod";
import { forbidden } from "../../domain/errors/failure.ts";
import { parseInput, storableText } from "../errors/parse-input.ts";
import type { ApiContext, ApiEnv } from "../http/api-env.ts";
import { newPassword } from "../users/passwords.ts";
import type { WorkspaceStore } from "../workspace/workspace-store.ts";
import type { AuthBridge } from "./auth-bridge.ts";
import type { SignInThrottle } from "./sign-in-throttle.ts";

const credentials = z.object({
  email: z.string().trim().toLowerCase().min(1).max(320).pipe(storableText),
  password: z.string().min(1),
  rememberMe: z.boolean().optional(),
});

const passwordChange = z.object({
  currentPassword: z.string().min(1),
  newPassword,
  revokeOtherSessions: z.boolean().default(true),
});

/** The routes of better-auth that we offer, with its own bodies and replies. Its others would bypass our rules. */
export function authRoutes(auth: AuthBridge, throttle: SignInThrottle, store: WorkspaceStore): Hono<ApiEnv> {
  async function endSessions(c: ApiContext, path: string, body: object): Promise<Response> {
    const reply = await auth.call(c, path, body);
    // better-auth has deleted the rows; this drops every node's memory of them.
    if (c.var.access.caller.user) await store.changeCallers(async () => {});
    return c.json(reply);
  }

  return new Hono<ApiEnv>()
    .post("/auth/sign-in/email", async (c) => {
      const given = parseInput(credentials, await c.var.json());
      const keys = [`address ${auth.addressOf(c)}`, `account ${given.email}`];
      return c.json(await throttle.attempt(keys, () => auth.signIn(c, given)));
    })
    .post("/auth/sign-up/*", () => {
      throw forbidden({ reason: "sign_up_closed" });
    })
    .get("/auth/get-session", async (c) => c.json(await auth.call(c, "get-session")))
    .get("/auth/list-sessions", async (c) => c.json(await auth.call(c, "list-sessions")))
    .post("/auth/sign-out", (c) => endSessions(c, "sign-out", {}))
    .post("/auth/revoke-sessions", (c) => endSessions(c, "revoke-sessions", {}))
    .post("/auth/revoke-other-sessions", (c) => endSessions(c, "revoke-other-sessions", {}))
    .post("/auth/revoke-session", async (c) => {
      return endSessions(c, "revoke-session", parseInput(z.object({ token: storableText }), await c.var.json()));
    })
    .post("/auth/change-password", async (c) => {
      const { email } = c.var.access.requireUser();
      const given = parseInput(passwordChange, await c.var.json());
      return throttle.attempt([`account ${email}`], () => endSessions(c, "change-password", given));
    });
}
