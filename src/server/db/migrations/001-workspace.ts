import { randomBytes } from "node:crypto";
import type { Db } from "../dialect.ts";
import { belongsTo, createIndex, createTable } from "./statements.ts";

const id = "text primary key";
const userId = belongsTo("dragoman_users");
const stamps = { createdAt: "timestamp not null", updatedAt: "timestamp not null" } as const;

/** The four tables that better-auth expects; `disabled`, `locale` and `timezone` are ours. */
async function createAuthTables(trx: Db): Promise<void> {
  await createTable(trx, "dragoman_users", {
    id,
    name: "text not null",
    email: "text not null unique",
    emailVerified: "boolean not null",
    image: "text",
    disabled: "integer not null default 0",
    locale: "text",
    timezone: "text",
    ...stamps,
  });
  await createTable(trx, "dragoman_sessions", {
    id,
    userId,
    token: "text not null unique",
    ipAddress: "text",
    userAgent: "text",
    expiresAt: "timestamp not null",
    ...stamps,
  });
  await createTable(trx, "dragoman_accounts", {
    id,
    userId,
    accountId: "text not null",
    providerId: "text not null",
    password: "text",
    accessToken: "text",
    refreshToken: "text",
    idToken: "text",
    accessTokenExpiresAt: "timestamp",
    refreshTokenExpiresAt: "timestamp",
    scope: "text",
    ...stamps,
  });
  await createTable(trx, "dragoman_verifications", {
    id,
    identifier: "text not null",
    value: "text not null",
    expiresAt: "timestamp not null",
    ...stamps,
  });
  await createIndex(trx, "dragoman_sessions", "userId");
  await createIndex(trx, "dragoman_accounts", "userId");
}

async function createAccessTables(trx: Db): Promise<void> {
  const roleId = belongsTo("dragoman_roles");
  await createTable(trx, "dragoman_invites", { tokenHash: id, userId, expiresAt: "text not null" });
  await createTable(trx, "dragoman_roles", {
    id,
    name: "text not null",
    admin: "integer not null",
    createdAt: "text not null",
  });
  await createTable(trx, "dragoman_user_roles", { userId, roleId }, 'primary key ("userId", "roleId")');
  await createTable(trx, "dragoman_rules", {
    id,
    roleId,
    collectionId: belongsTo("dragoman_collections"),
    action: "text not null",
    condition: "text not null",
    fields: "text not null",
    fromOwnerScope: "integer not null",
  });
  await createTable(trx, "dragoman_api_keys", {
    id,
    name: "text not null",
    userId,
    // A key goes with its role: left without one, it would act as its user.
    roleId: "text references dragoman_roles (id) on delete cascade",
    secretHash: "text not null unique",
    start: "text not null",
    createdAt: "text not null",
    expiresAt: "text",
  });
}

export async function workspace(trx: Db): Promise<void> {
  const counter = "bigint not null";
  await createTable(trx, "dragoman_state", { cursor: counter, workspaceVersion: counter, callersVersion: counter });
  await createTable(trx, "dragoman_settings", { name: id, value: "text not null" });
  await createTable(trx, "dragoman_collections", {
    id,
    slug: "text not null unique",
    definition: "text not null",
    reshapedAt: counter,
    position: counter,
  });
  await createTable(trx, "dragoman_changes", {
    cursor: "bigint primary key",
    event: "text not null",
    collectionId: "text",
    rowId: "text",
    actorId: "text",
    at: "text not null",
    origin: "text",
    step: "integer not null",
    data: "text",
    previous: "text",
  });
  await createIndex(trx, "dragoman_changes", "collectionId", "rowId", "cursor");
  await createIndex(trx, "dragoman_changes", "at");
  await createAuthTables(trx);
  await createAccessTables(trx);

  const { kysely } = trx;
  const createdAt = new Date().toISOString();
  await kysely.insertInto("dragoman_state").values({ cursor: 0, workspaceVersion: 1, callersVersion: 1 }).execute();
  await kysely
    .insertInto("dragoman_settings")
    .values(["secret", "setupToken"].map((name) => ({ name, value: `"${randomBytes(32).toString("base64url")}"` })))
    .execute();
  await kysely
    .insertInto("dragoman_roles")
    .values([
      { id: "admin", name: "Admin", admin: 1, createdAt },
      { id: "authenticated", name: "Authenticated", admin: 0, createdAt },
      { id: "public", name: "Public", admin: 0, createdAt },
    ])
    .execute();
}
