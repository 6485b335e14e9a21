import { OperatorError } from "../operator-error.ts";
import type { Db } from "./dialect.ts";
import { createTable } from "./migrations/statements.ts";
import { workspace } from "./migrations/001-workspace.ts";
import { automations } from "./migrations/002-automations.ts";
import { teamwork } from "./migrations/003-teamwork.ts";
import { translations } from "./migrations/004-translations.ts";

/** In order; a migration's version is its position. A released migration never changes. */
const MIGRATIONS: ((trx: Db) => Promise<void>)[] = [workspace, automations, teamwork, translations];

export const FORMAT_VERSION: number = MIGRATIONS.length;

/** Zero for a database that Dragoman has not used. */
export async function formatVersionOf({ kysely, dialect }: Db): Promise<number> {
  if (!(await dialect.hasTable(kysely, "dragoman_migrations"))) return 0;
  const applied = await kysely.selectFrom("dragoman_migrations").select("version").execute();
  return Math.max(0, ...applied.map(({ version }) => version));
}

export function refuseNewerFormat(version: number, what: string): void {
  if (version <= FORMAT_VERSION) return;
  throw new OperatorError(
    `${what} was written by a newer release of Dragoman (format ${version}; this release reads up to ${FORMAT_VERSION}). ` +
      "Nothing was changed. Upgrade Dragoman to open it.",
  );
}

/** Runs in one transaction, so an upgrade happens whole or not at all, and once however many nodes start. */
export async function migrate(trx: Db, upTo: number = FORMAT_VERSION): Promise<void> {
  await trx.dialect.lockWorkspace(trx.kysely);
  const current = await formatVersionOf(trx);
  refuseNewerFormat(current, "This database");
  if (current === 0)
    await createTable(trx, "dragoman_migrations", { version: "integer primary key", appliedAt: "text" });
  for (const [index, migration] of MIGRATIONS.slice(current, upTo).entries()) {
    await migration(trx);
    const applied = { version: current + index + 1, appliedAt: new Date().toISOString() };
    await trx.kysely.insertInto("dragoman_migrations").values(applied).execute();
  }
}
