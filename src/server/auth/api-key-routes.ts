import { Hono } from "hono";
import { v7 as timeOrderedId } from "uuid";
import { z } from "zod";
import { forbidden, invalid, notFound } from "../../domain/errors/failure.ts";
import type { Parsed } from "../../domain/field-types/field-type.ts";
import { timestamp } from "../../domain/field-types/timestamp.ts";
import type { ApiKey } from "../../domain/wire/access.ts";
import { type Access, rolesOfUser } from "../access/access.ts";
import { logAccessChange } from "../access/log-access-change.ts";
import type { Db } from "../db/dialect.ts";
import { displayName, parsedString, parseInput } from "../errors/parse-input.ts";
import { type ApiEnv, idIn } from "../http/api-env.ts";
import type { WorkspaceStore } from "../workspace/workspace-store.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { hashToken, newToken } from "./secret-token.ts";

const SHOWN = ["id", "name", "userId", "roleId", "start", "createdAt", "expiresAt"] as const;

const future = parsedString((text): Parsed<string> => {
  const parsed = timestamp.parse(timestamp.fromText?.(text)) as Parsed<string>;
  return !parsed.problem && Date.parse(parsed.value) <= Date.now() ? { problem: { reason: "in_the_past" } } : parsed;
});

const keyInput = z.strictObject({ name: displayName, roleId: z.string().nullish(), expiresAt: future.nullish() });

function checkRole(roleId: string | null | undefined, access: Access, workspace: Workspace): void {
  if (roleId == null) return;
  if (!access.admin && !rolesOfUser(access.requireUser()).includes(roleId)) {
    throw forbidden({ field: "roleId", reason: "admin_only" });
  }
  if (!workspace.findRole(roleId)) throw invalid({ field: "roleId", reason: "not_found", params: { what: "role" } });
}

/** Admins see every key; anyone else sees their own. */
async function listKeys({ kysely }: Db, access: Access, id?: string): Promise<ApiKey[]> {
  const user = access.requireSelf();
  let query = kysely.selectFrom("dragoman_api_keys").select(SHOWN).orderBy("id");
  if (!access.admin) query = query.where("userId", "=", user.id);
  return (id === undefined ? query : query.where("id", "=", id)).execute();
}

async function keyOf(db: Db, access: Access, id: string): Promise<ApiKey> {
  const [key] = await listKeys(db, access, id);
  if (!key) throw notFound({ reason: "not_found", params: { what: "key" } });
  return key;
}

export function apiKeyRoutes(db: Db, store: WorkspaceStore): Hono<ApiEnv> {
  return new Hono<ApiEnv>()
    .get("/api-keys", async (c) => c.json({ data: await listKeys(db, c.var.access) }))
    .get("/api-keys/:id", async (c) => c.json({ data: await keyOf(db, c.var.access, idIn(c)) }))
    .post("/api-keys", async (c) => {
      const { access } = c.var;
      const { id: userId } = access.requireSelf();
      const { name, roleId = null, expiresAt = null } = parseInput(keyInput, await c.var.json());
      const secret = `pak_${newToken()}`;
      const createdAt = new Date().toISOString();
      const key: ApiKey = {
        id: timeOrderedId(),
        name,
        userId,
        roleId,
        start: secret.slice(0, 8),
        createdAt,
        expiresAt,
      };
      await store.changeCallers(async ({ kysely }, workspace) => {
        checkRole(roleId, access, workspace);
        await kysely
          .insertInto("dragoman_api_keys")
          .values({ ...key, secretHash: hashToken(secret) })
          .execute();
      });
      return c.json({ data: { ...key, secret } }, 201);
    })
    .patch("/api-keys/:id", async (c) => {
      const { access } = c.var;
      access.requireSelf();
      const patch = parseInput(keyInput.partial(), await c.var.json());
      const data = await store.changeCallers(async (trx, workspace) => {
        const before = await keyOf(trx, access, idIn(c));
        const key = { ...before, ...patch };
        checkRole(patch.roleId, access, workspace);
        await trx.kysely.updateTable("dragoman_api_keys").set(key).where("id", "=", key.id).execute();
        if (key.roleId !== before.roleId) await logAccessChange(trx, workspace, [{ userId: key.userId }]);
        return key;
      });
      return c.json({ data });
    })
    .delete("/api-keys/:id", async (c) => {
      const { id } = await keyOf(db, c.var.access, idIn(c));
      await store.changeCallers(({ kysely }) => kysely.deleteFrom("dragoman_api_keys").where("id", "=", id).execute());
      return c.json({ data: { id } });
    });
}
