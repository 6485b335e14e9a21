import { notFound } from "../../domain/errors/failure.ts";
import { hashToken, newToken } from "../auth/secret-token.ts";
import type { Db } from "../db/dialect.ts";

const VALID_MS = 7 * 86_400_000;

/** A one-time link at which a user sets their password: a first one, or a forgotten one. It replaces any earlier link. */
export async function createInviteUrl({ kysely }: Db, userId: string, origin: string): Promise<string> {
  const token = newToken();
  const expiresAt = new Date(Date.now() + VALID_MS).toISOString();
  await kysely.deleteFrom("dragoman_invites").where("userId", "=", userId).execute();
  await kysely
    .insertInto("dragoman_invites")
    .values({ tokenHash: hashToken(token), userId, expiresAt })
    .execute();
  return `${origin}/invite?token=${token}`;
}

export async function inviteeOf({ kysely }: Db, token: string): Promise<{ id: string; email: string; name: string }> {
  const user = await kysely
    .selectFrom("dragoman_invites as i")
    .innerJoin("dragoman_users as u", "u.id", "i.userId")
    .select(["u.id", "u.email", "u.name"])
    .where("i.tokenHash", "=", hashToken(token))
    .where("i.expiresAt", ">", new Date().toISOString())
    .where("u.disabled", "=", 0)
    .executeTakeFirst();
  if (!user) throw notFound({ reason: "invalid_link" });
  return user;
}
