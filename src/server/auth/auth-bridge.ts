import { isRecord } from "../../domain/collection.ts";
import { badRequest, type Failure, forbidden, invalid, unauthenticated } from "../../domain/errors/failure.ts";
import type { ApiContext } from "../http/api-env.ts";
import { clientAddressOf } from "../http/client-address.ts";
import { CLIENT_ADDRESS_HEADER, type LoadSessions } from "./sessions.ts";

async function failureOf(response: Response): Promise<Failure | Error> {
  const body: unknown = await response.json().catch(() => undefined);
  const code = isRecord(body) ? body.code : undefined;
  if (code === "ACCOUNT_DISABLED") return forbidden({ reason: "account_disabled" });
  if (code === "INVALID_PASSWORD") return invalid({ field: "currentPassword", reason: "wrong_password" });
  if (code === "INVALID_EMAIL_OR_PASSWORD" || code === "INVALID_EMAIL" || code === "PASSWORD_TOO_LONG") {
    return unauthenticated({ reason: "invalid_credentials" });
  }
  if (response.status === 401) return unauthenticated({ reason: "sign_in_required" });
  if (response.status < 500) return badRequest({ reason: "invalid_value" });
  return new Error(`better-auth answered ${response.status} ${String(code)}`);
}

/** Calls better-auth's routes for a request of ours, and turns their refusals into the contract's errors. */
export class AuthBridge {
  readonly #sessions: LoadSessions;
  readonly #trustedProxies: number;

  constructor(sessions: LoadSessions, trustedProxies: number) {
    this.#sessions = sessions;
    this.#trustedProxies = trustedProxies;
  }

  addressOf(c: ApiContext): string {
    return clientAddressOf(c.env.incoming, this.#trustedProxies);
  }

  /** Passes on any cookies that better-auth sets, and gives its reply. A body makes it a POST. */
  async call(c: ApiContext, path: string, body?: object): Promise<unknown> {
    const headers = {
      "content-type": "application/json",
      cookie: c.req.header("cookie") ?? "",
      "user-agent": c.req.header("user-agent")?.slice(0, 500) ?? "",
      [CLIENT_ADDRESS_HEADER]: this.addressOf(c),
    };
    const init = body ? { method: "POST", headers, body: JSON.stringify(body) } : { headers };
    const response = await (await this.#sessions()).handle(new Request(`http://localhost/api/auth/${path}`, init));
    if (!response.ok) throw await failureOf(response);
    for (const cookie of response.headers.getSetCookie()) c.env.outgoing.appendHeader("set-cookie", cookie);
    return response.json();
  }

  signIn(c: ApiContext, credentials: { email: string; password: string; rememberMe?: boolean }): Promise<unknown> {
    return this.call(c, "sign-in/email", credentials);
  }
}
