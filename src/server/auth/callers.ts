import { LRUCache } from "lru-cache";
import { unauthenticated } from "../../domain/errors/failure.ts";
import { ANONYMOUS, type Caller, type CallerUser } from "../access/caller.ts";
import type { Db } from "../db/dialect.ts";
import { hashToken } from "./secret-token.ts";
import type { LoadSessions } from "./sessions.ts";

export interface CallerHeaders {
  authorization?: string;
  cookie?: string;
}

type Known = Exclude<Caller, { user: null }>;

const SESSION_COOKIE = /(?:^|;\s*)((?:__Secure-)?better-auth\.session_token=[^;]+)/g;
const MAX_CACHED = 10_000;

/**
 * Works out who is asking. An answer is reused until `callersVersion` moves, which every revocation makes it do:
 * asking better-auth on each request costs more than all the rest of a simple read.
 */
export class Callers {
  readonly #db: Db;
  readonly #sessions: LoadSessions;
  readonly #cache = new LRUCache<string, Known>({ max: MAX_CACHED });
  readonly #loadedAt = new WeakMap<Caller, number>();

  constructor(db: Db, sessions: LoadSessions) {
    this.#db = db;
    this.#sessions = sessions;
  }

  /** A bad key is refused; a stale cookie, which browsers send unasked, only leaves the caller anonymous. */
  async identify({ authorization, cookie }: CallerHeaders, version: number): Promise<Caller> {
    // Other schemes belong to a proxy in front of us.
    const secret = /^bearer\b\s*(.*)$/i.exec(authorization ?? "")?.[1];
    if (secret !== undefined) {
      const caller = await this.#cached(`key ${secret}`, version, () => this.#loadKey("secretHash", hashToken(secret)));
      if (!caller) throw unauthenticated({ reason: "invalid_api_key" });
      return caller;
    }
    const token = Array.from(cookie?.matchAll(SESSION_COOKIE) ?? [], (match) => match[1]).join("; ");
    if (!token) return ANONYMOUS;
    const caller = await this.#cached(token, version, async () => {
      const id = await (await this.#sessions()).sessionIdOf(token);
      return id === undefined ? undefined : this.#loadSession(id);
    });
    return caller ?? ANONYMOUS;
  }

  /** The caller of an open stream, as they stand now. Throws once their key or session has ended. */
  async refresh(caller: Caller, version: number): Promise<Caller> {
    if (!caller.user || this.#isCurrent(caller, version)) return caller;
    const { kind, id } = caller.credential;
    const load = (): Promise<Known | undefined> => (kind === "key" ? this.#loadKey("id", id) : this.#loadSession(id));
    const fresh = await this.#cached(`stream ${kind} ${id}`, version, load);
    if (!fresh) throw unauthenticated({ reason: kind === "key" ? "invalid_api_key" : "sign_in_required" });
    return fresh;
  }

  #isCurrent(caller: Known, version: number): boolean {
    return (this.#loadedAt.get(caller) ?? 0) >= version && caller.expiresAt > Date.now();
  }

  async #cached(key: string, version: number, load: () => Promise<Known | undefined>): Promise<Known | undefined> {
    const cached = this.#cache.get(key);
    if (cached && this.#isCurrent(cached, version)) return cached;
    const caller = await load();
    if (!caller || caller.expiresAt <= Date.now()) return undefined;
    this.#loadedAt.set(caller, version);
    this.#cache.set(key, caller);
    return caller;
  }

  async #loadKey(column: "id" | "secretHash", value: string): Promise<Known | undefined> {
    const key = await this.#db.kysely
      .selectFrom("dragoman_api_keys")
      .selectAll()
      .where(column, "=", value)
      .executeTakeFirst();
    const user = key && (await loadCallerUser(this.#db, key.userId));
    if (!key || !user) return undefined;
    const expiresAt = key.expiresAt ? Date.parse(key.expiresAt) : Infinity;
    return { user, credential: { kind: "key", id: key.id, roleId: key.roleId }, expiresAt };
  }

  async #loadSession(id: string): Promise<Known | undefined> {
    const session = await this.#db.kysely
      .selectFrom("dragoman_sessions")
      .selectAll()
      .where("id", "=", id)
      .executeTakeFirst();
    const user = session && (await loadCallerUser(this.#db, session.userId));
    if (!session || !user) return undefined;
    return { user, credential: { kind: "session", id }, expiresAt: new Date(session.expiresAt).getTime() };
  }
}

/** Undefined for a user who is disabled or gone. */
export async function loadCallerUser({ kysely }: Db, id: string): Promise<CallerUser | undefined> {
  const rows = await kysely
    .selectFrom("dragoman_users as u")
    .leftJoin("dragoman_user_roles as m", "m.userId", "u.id")
    .select(["u.email", "u.name", "u.locale", "u.timezone", "m.roleId"])
    .where("u.id", "=", id)
    .where("u.disabled", "=", 0)
    .orderBy("m.roleId")
    .execute();
  if (!rows[0]) return undefined;
  const { email, name, locale, timezone } = rows[0];
  return { id, email, name, locale, timezone, roleIds: rows.flatMap(({ roleId }) => roleId ?? []) };
}
