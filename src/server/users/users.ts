import { v7 as timeOrderedId } from "uuid";
import { z } from "zod";
import { conflict, invalid, notFound } from "../../domain/errors/failure.ts";
import { AUTHENTICATED_ROLE, PUBLIC_ROLE, type User } from "../../domain/wire/access.ts";
import { requireAnAdmin } from "../access/last-admin.ts";
import { logAccessChange } from "../access/log-access-change.ts";
import type { Db } from "../db/dialect.ts";
import { isoTime } from "../db/tables.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { setPassword } from "./passwords.ts";

/** better-auth signs in only addresses that pass the same check. */
export const emailAddress: z.ZodType<string, string> = z.string().trim().toLowerCase().min(1).max(254).pipe(z.email());

export interface NewUser {
  email: string;
  name: string;
  passwordHash?: string;
  roleIds?: readonly string[];
}

export type UserChanges = Partial<NewUser> & { disabled?: boolean };

export async function listUsers({ kysely }: Db, workspace: Workspace, id?: string): Promise<User[]> {
  const all = kysely
    .selectFrom("dragoman_users as u")
    .leftJoin("dragoman_accounts as a", "a.userId", "u.id")
    .leftJoin("dragoman_user_roles as m", "m.userId", "u.id")
    .select(["u.id", "u.email", "u.name", "u.disabled", "u.createdAt", "a.id as accountId", "m.roleId"])
    .orderBy("u.id")
    .orderBy("m.roleId");
  const rows = await (id === undefined ? all : all.where("u.id", "=", id)).execute();
  const users = new Map<string, User>();
  for (const { accountId, roleId, disabled, createdAt, ...row } of rows) {
    const roleIds = [...(users.get(row.id)?.roleIds ?? []), ...(roleId === null ? [] : [roleId])];
    users.set(row.id, {
      ...row,
      admin: workspace.grantsAdmin(roleIds),
      roleIds,
      disabled: disabled === 1,
      invited: accountId === null,
      createdAt: isoTime(createdAt),
    });
  }
  return [...users.values()];
}

export async function userOf(db: Db, workspace: Workspace, id: string): Promise<User> {
  const [user] = await listUsers(db, workspace, id);
  if (!user) throw notFound({ reason: "not_found", params: { what: "user" } });
  return user;
}

export async function findUserId({ kysely }: Db, email: string): Promise<string | undefined> {
  return (await kysely.selectFrom("dragoman_users").select("id").where("email", "=", email).executeTakeFirst())?.id;
}

async function refuseTakenEmail(db: Db, email: string): Promise<void> {
  if (await findUserId(db, email)) throw conflict({ field: "email", reason: "not_unique" });
}

async function setRoles({ kysely }: Db, workspace: Workspace, userId: string, given: readonly string[]): Promise<void> {
  // Everyone holds these two, so they are not stored.
  const roleIds = [...new Set(given)].filter((id) => id !== AUTHENTICATED_ROLE && id !== PUBLIC_ROLE);
  if (!roleIds.every((id) => workspace.findRole(id))) {
    throw invalid({ field: "roleIds", reason: "not_found", params: { what: "role" } });
  }
  await kysely.deleteFrom("dragoman_user_roles").where("userId", "=", userId).execute();
  for (const roleId of roleIds) await kysely.insertInto("dragoman_user_roles").values({ userId, roleId }).execute();
}

export async function createUser(trx: Db, workspace: Workspace, user: NewUser): Promise<User> {
  const { email, name, passwordHash, roleIds = [] } = user;
  await refuseTakenEmail(trx, email);
  const id = timeOrderedId();
  const now = new Date().toISOString();
  const emailVerified = trx.dialect.encodeBoolean(false);
  await trx.kysely
    .insertInto("dragoman_users")
    .values({ id, email, name, emailVerified, disabled: 0, createdAt: now, updatedAt: now })
    .execute();
  await setRoles(trx, workspace, id, roleIds);
  if (passwordHash) await setPassword(trx, id, passwordHash);
  return userOf(trx, workspace, id);
}

export async function updateUser(trx: Db, workspace: Workspace, id: string, changes: UserChanges): Promise<User> {
  const before = await userOf(trx, workspace, id);
  const { email = before.email, name = before.name, disabled = before.disabled, roleIds, passwordHash } = changes;
  if (email !== before.email) await refuseTakenEmail(trx, email);
  await trx.kysely
    .updateTable("dragoman_users")
    .set({ email, name, disabled: disabled ? 1 : 0, updatedAt: new Date().toISOString() })
    .where("id", "=", id)
    .execute();
  if (roleIds) await setRoles(trx, workspace, id, roleIds);
  if (passwordHash) await setPassword(trx, id, passwordHash);
  if (disabled) await trx.kysely.deleteFrom("dragoman_sessions").where("userId", "=", id).execute();
  await requireAnAdmin(trx);
  const after = await userOf(trx, workspace, id);
  // A rule's condition can name the address.
  const seesOtherRows = email !== before.email || after.roleIds.join() !== before.roleIds.join();
  if (seesOtherRows) await logAccessChange(trx, workspace, [{ userId: id }]);
  return after;
}

/** The user's rows stay, with their `ownerId`. */
export async function deleteUser(trx: Db, workspace: Workspace, id: string): Promise<void> {
  await userOf(trx, workspace, id);
  await trx.kysely.deleteFrom("dragoman_users").where("id", "=", id).execute();
  await requireAnAdmin(trx);
}
