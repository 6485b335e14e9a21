import { Hono } from "hono";
import { notFound } from "../../domain/errors/failure.ts";
import type { Session } from "../../domain/wire/access.ts";
import type { Db } from "../db/dialect.ts";
import { isoTime } from "../db/tables.ts";
import { type ApiContext, type ApiEnv, idIn } from "../http/api-env.ts";
import type { WorkspaceStore } from "../workspace/workspace-store.ts";
import { userOf } from "./users.ts";

/** A user's sessions: one's own under `/account`, and anyone's, for an admin, under `/users/<id>`. */
export function sessionRoutes(db: Db, store: WorkspaceStore): Hono<ApiEnv> {
  async function userIdOf(c: ApiContext): Promise<string> {
    const { access } = c.var;
    if (c.req.param("id") === undefined) return access.requireSelf().id;
    access.requireAdmin();
    return (await userOf(db, access.workspace, idIn(c))).id;
  }

  async function list(c: ApiContext): Promise<Response> {
    const rows = await db.kysely
      .selectFrom("dragoman_sessions")
      .select(["id", "ipAddress", "userAgent", "createdAt", "expiresAt"])
      .where("userId", "=", await userIdOf(c))
      .where("expiresAt", ">", new Date().toISOString())
      .orderBy("createdAt", "desc")
      .execute();
    const data = rows.map((row): Session => ({
      id: row.id,
      current: row.id === c.var.access.caller.credential?.id,
      ipAddress: row.ipAddress || null,
      userAgent: row.userAgent || null,
      createdAt: isoTime(row.createdAt),
      expiresAt: isoTime(row.expiresAt),
    }));
    return c.json({ data });
  }

  /** Ends one session or, without an id, all but the one that is asking. */
  async function end(c: ApiContext): Promise<Response> {
    const userId = await userIdOf(c);
    const one = c.req.param("sessionId") !== undefined;
    const id = one ? idIn(c, "sessionId") : (c.var.access.caller.credential?.id ?? "");
    const ended = await store.changeCallers(({ kysely }) =>
      kysely
        .deleteFrom("dragoman_sessions")
        .where("userId", "=", userId)
        .where("id", one ? "=" : "!=", id)
        .returning("id")
        .execute(),
    );
    if (one && ended.length === 0) throw notFound({ reason: "not_found", params: { what: "session" } });
    return c.json({ data: { ended: ended.length } });
  }

  const routes = new Hono<ApiEnv>();
  for (const base of ["/account/sessions", "/users/:id/sessions"]) {
    routes.get(base, list).delete(base, end).delete(`${base}/:sessionId`, end);
  }
  return routes;
}
