import { conflict } from "../../domain/errors/failure.ts";
import type { Db } from "../db/dialect.ts";

/** Asked after a change, in its transaction, so that no way of losing the last admin needs a check of its own. */
export async function requireAnAdmin({ kysely }: Db): Promise<void> {
  const admin = await kysely
    .selectFrom("dragoman_users as u")
    .innerJoin("dragoman_accounts as a", "a.userId", "u.id")
    .innerJoin("dragoman_user_roles as m", "m.userId", "u.id")
    .innerJoin("dragoman_roles as r", "r.id", "m.roleId")
    .select("u.id")
    .where("r.admin", "=", 1)
    .where("u.disabled", "=", 0)
    .limit(1)
    .executeTakeFirst();
  if (!admin) throw conflict({ reason: "last_admin" });
}
