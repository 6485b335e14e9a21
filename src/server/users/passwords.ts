import { v7 as timeOrderedId } from "uuid";
import { z } from "zod";
import { MAX_PASSWORD_LENGTH, MIN_PASSWORD_LENGTH } from "../../domain/wire/access.ts";
import type { Db } from "../db/dialect.ts";

export const newPassword: z.ZodType<string, string> = z.string().min(MIN_PASSWORD_LENGTH).max(MAX_PASSWORD_LENGTH);

/** Slow on purpose, so it is done before a transaction rather than in one. */
export async function hashPassword(password: string): Promise<string> {
  return (await import("better-auth/crypto")).hashPassword(password);
}

/** Stores a password where better-auth looks for it, and ends whatever the former one or an old link could open. */
export async function setPassword({ kysely }: Db, userId: string, hash: string): Promise<void> {
  for (const table of ["dragoman_accounts", "dragoman_sessions", "dragoman_invites"] as const) {
    await kysely.deleteFrom(table).where("userId", "=", userId).execute();
  }
  const now = new Date().toISOString();
  const account = { id: timeOrderedId(), userId, accountId: userId, providerId: "credential", password: hash };
  await kysely
    .insertInto("dragoman_accounts")
    .values({ ...account, createdAt: now, updatedAt: now })
    .execute();
}
