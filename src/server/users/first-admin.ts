import { conflict } from "../../domain/errors/failure.ts";
import { ADMIN_ROLE, type User } from "../../domain/wire/access.ts";
import type { Db } from "../db/dialect.ts";
import { readSetting, removeSetting } from "../workspace/stored-settings.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { createUser, type NewUser } from "./users.ts";

/** Undefined once there is an account. It is stored, so the printed link holds across restarts and nodes. */
export function setupTokenOf(db: Db): Promise<string | undefined> {
  return readSetting(db, "setupToken");
}

export async function createFirstAdmin(
  trx: Db,
  workspace: Workspace,
  admin: Required<Omit<NewUser, "roleIds">>,
): Promise<User> {
  if (!(await setupTokenOf(trx))) throw conflict({ reason: "already_set_up" });
  await removeSetting(trx, "setupToken");
  return createUser(trx, workspace, { ...admin, roleIds: [ADMIN_ROLE] });
}
