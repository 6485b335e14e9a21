import { betterAuth } from "better-auth";
import { APIError } from "better-auth/api";
import type { Logger } from "pino";
import { MAX_PASSWORD_LENGTH, MIN_PASSWORD_LENGTH } from "../../domain/wire/access.ts";
import type { Db } from "../db/dialect.ts";
import { readSetting } from "../workspace/stored-settings.ts";
import { CLIENT_ADDRESS_HEADER, type Sessions } from "./sessions.ts";

const DAY_SECONDS = 86_400;

export async function createSessions(db: Db, publicUrl: string | undefined, log: Logger): Promise<Sessions> {
  const auth = betterAuth({
    baseURL: publicUrl ?? "http://localhost",
    secret: await readSetting(db, "secret"),
    database: { db: db.kysely, type: db.dialect.name },
    user: { modelName: "dragoman_users" },
    session: { modelName: "dragoman_sessions", expiresIn: 30 * DAY_SECONDS, updateAge: DAY_SECONDS, freshAge: 0 },
    account: { modelName: "dragoman_accounts" },
    verification: { modelName: "dragoman_verifications" },
    emailAndPassword: {
      enabled: true,
      disableSignUp: true,
      minPasswordLength: MIN_PASSWORD_LENGTH,
      maxPasswordLength: MAX_PASSWORD_LENGTH,
    },
    databaseHooks: {
      session: {
        create: {
          async before({ userId }) {
            const query = db.kysely.selectFrom("dragoman_users").select("disabled").where("id", "=", userId);
            if ((await query.executeTakeFirst())?.disabled)
              throw new APIError("FORBIDDEN", { code: "ACCOUNT_DISABLED" });
          },
        },
      },
    },
    telemetry: { enabled: false },
    // Throttling and the origin check are ours, and cover every route. This library's throttle trusts forwarded headers.
    rateLimit: { enabled: false },
    advanced: {
      disableCSRFCheck: true,
      disableOriginCheck: false,
      useSecureCookies: publicUrl?.startsWith("https:") ?? false,
      ipAddress: { ipAddressHeaders: [CLIENT_ADDRESS_HEADER] },
      database: { validateSchema: false },
    },
    onAPIError: { throw: true },
    logger: { log: (level, message) => log.debug({ level }, message) },
  });

  return {
    handle: (request) => auth.handler(request),
    async sessionIdOf(cookie) {
      const found = await auth.api
        .getSession({ headers: new Headers({ cookie }), query: { disableRefresh: true } })
        // A lost database must be known for one, and better-auth wraps it.
        .catch((error: unknown) => Promise.reject(error instanceof APIError ? (error.cause ?? error) : error));
      return found?.session.id;
    },
  };
}
