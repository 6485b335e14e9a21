import { z } from "zod";
import { Failure } from "../../domain/errors/failure.ts";
import type { Config } from "../config.ts";
import type { Db } from "../db/dialect.ts";
import { inEnglish } from "../errors/english.ts";
import { parseInput } from "../errors/parse-input.ts";
import { OperatorError } from "../operator-error.ts";
import type { WorkspaceStore } from "../workspace/workspace-store.ts";
import { createFirstAdmin, setupTokenOf } from "./first-admin.ts";
import { hashPassword, newPassword } from "./passwords.ts";
import { emailAddress } from "./users.ts";

const settings = z.object({ DRAGOMAN_ADMIN_EMAIL: emailAddress, DRAGOMAN_ADMIN_PASSWORD: newPassword });

function readAdmin({ adminEmail, adminPassword }: Config): z.output<typeof settings> {
  try {
    return parseInput(settings, { DRAGOMAN_ADMIN_EMAIL: adminEmail, DRAGOMAN_ADMIN_PASSWORD: adminPassword });
  } catch (error) {
    throw error instanceof Failure ? new OperatorError(inEnglish(error.details)) : error;
  }
}

/** Makes the first admin if the settings name one. Once there is an account they are ignored. */
export async function createAdminFromSettings(config: Config, db: Db, store: WorkspaceStore): Promise<void> {
  if ((!config.adminEmail && !config.adminPassword) || !(await setupTokenOf(db))) return;
  const { DRAGOMAN_ADMIN_EMAIL: email, DRAGOMAN_ADMIN_PASSWORD: password } = readAdmin(config);
  const admin = { email, name: "Admin", passwordHash: await hashPassword(password) };
  await store.changeCallers(async (trx, workspace) => {
    // Another node may have started at the same moment.
    if (await setupTokenOf(trx)) await createFirstAdmin(trx, workspace, admin);
  });
}
