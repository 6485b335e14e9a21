import type { Db } from "../../db/dialect.ts";

export type FlowUser = { id: string; name: string; email: string };

export async function findUser({ kysely }: Db, idOrEmail: string | null): Promise<FlowUser | null> {
  if (!idOrEmail || idOrEmail.includes("\0")) return null;
  const user = await kysely
    .selectFrom("dragoman_users")
    .select(["id", "name", "email"])
    .where((eb) => eb("id", "=", idOrEmail).or("email", "=", idOrEmail.toLowerCase()))
    .executeTakeFirst();
  return user ?? null;
}
