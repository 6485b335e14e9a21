import type { WorkspaceSettings } from "../../domain/wire/preferences.ts";
import type { Db } from "../db/dialect.ts";

interface StoredSettings {
  /** Signs session cookies. */
  secret: string;
  /** Present until the first account is made. */
  setupToken: string;
  workspace: WorkspaceSettings;
}

type Name = keyof StoredSettings;

export async function readSetting<N extends Name>({ kysely }: Db, name: N): Promise<StoredSettings[N] | undefined> {
  const row = await kysely.selectFrom("dragoman_settings").select("value").where("name", "=", name).executeTakeFirst();
  return row && (JSON.parse(row.value) as StoredSettings[N]);
}

export async function writeSetting<N extends Name>({ kysely }: Db, name: N, setting: StoredSettings[N]): Promise<void> {
  const value = JSON.stringify(setting);
  await kysely
    .insertInto("dragoman_settings")
    .values({ name, value })
    .onConflict((conflict) => conflict.column("name").doUpdateSet({ value }))
    .execute();
}

export async function removeSetting({ kysely }: Db, name: Name): Promise<void> {
  await kysely.deleteFrom("dragoman_settings").where("name", "=", name).execute();
}
