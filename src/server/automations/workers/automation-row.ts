import { v7 as timeOrderedId } from "uuid";
import type { AutomationColumns } from "../../db/automation-tables.ts";
import type { Db } from "../../db/dialect.ts";

export type AutomationTable = "dragoman_webhooks" | "dragoman_flows";

export interface AutomationKey {
  table: AutomationTable;
  id: string;
}

/** A new automation sees the changes after `cursor`. */
export function newAutomation(name: string, enabled: boolean, cursor: number): AutomationColumns {
  const createdAt = new Date().toISOString();
  return {
    id: timeOrderedId(),
    name,
    enabled: enabled ? 1 : 0,
    createdAt,
    cursor,
    leasedBy: "",
    leasedUntil: createdAt,
  };
}

export async function listEnabled({ kysely }: Db): Promise<AutomationKey[]> {
  const keys: AutomationKey[] = [];
  for (const table of ["dragoman_webhooks", "dragoman_flows"] as const) {
    const rows = await kysely.selectFrom(table).select("id").where("enabled", "=", 1).execute();
    keys.push(...rows.map(({ id }) => ({ table, id })));
  }
  return keys;
}
