import { z } from "zod";
import type { Core } from "../core.ts";
import { parseInput } from "../errors/parse-input.ts";
import { localUrl } from "../http/listen.ts";
import { OperatorError } from "../operator-error.ts";
import { createInviteUrl } from "./invites.ts";
import { hashPassword, newPassword } from "./passwords.ts";
import { findUserId, updateUser } from "./users.ts";

/** For whoever runs the server: enables an account, and sets its password or gives a link at which to do so. */
export async function recoverAccount(
  { config, store }: Core,
  email: string,
  password?: string,
): Promise<string | undefined> {
  parseInput(z.object({ password: newPassword.optional() }), { password });
  const passwordHash = password && (await hashPassword(password));
  return store.changeCallers(async (trx, workspace) => {
    const id = await findUserId(trx, email.trim().toLowerCase());
    if (!id) throw new OperatorError(`No user has the address ${email}.`);
    await updateUser(trx, workspace, id, { disabled: false, passwordHash });
    return passwordHash ? undefined : createInviteUrl(trx, id, config.publicUrl ?? localUrl(config.host, config.port));
  });
}
