import type { Webhook } from "../../../domain/wire/webhooks.ts";
import type { Db } from "../../db/dialect.ts";
import { found } from "../automation-log.ts";
import type { StoredWebhook } from "./deliver.ts";

export async function storedWebhook({ kysely }: Db, id: string): Promise<StoredWebhook> {
  return found(await kysely.selectFrom("dragoman_webhooks").selectAll().where("id", "=", id).executeTakeFirst());
}

/** Without their secrets. */
export async function listWebhooks({ kysely }: Db, id?: string): Promise<Webhook[]> {
  const all = kysely
    .selectFrom("dragoman_webhooks")
    .select(["id", "name", "url", "events", "enabled", "createdAt"])
    .select((eb) =>
      eb
        .selectFrom("dragoman_deliveries as delivery")
        .select("status")
        .whereRef("automationId", "=", "dragoman_webhooks.id")
        .orderBy("delivery.id", "desc")
        .limit(1)
        .as("lastStatus"),
    )
    .orderBy("id");
  const rows = await (id === undefined ? all : all.where("id", "=", id)).execute();
  return rows.map((row) => ({ ...row, events: JSON.parse(row.events) as string[], enabled: row.enabled === 1 }));
}

/** Makes deliveries due at once, with all their retries ahead of them. Gives how many there were. */
export async function requeue(
  { kysely }: Db,
  webhookId: string,
  which: { id: string } | { status: "pending" | "failed" },
): Promise<number> {
  const { numUpdatedRows } = await kysely
    .updateTable("dragoman_deliveries")
    .set({ status: "pending", dueAt: new Date().toISOString(), failures: 0 })
    .where("automationId", "=", webhookId)
    .where("event", "not in", "id" in which ? ["gap"] : ["gap", "test"])
    .where((eb) => eb.and(which))
    .executeTakeFirstOrThrow();
  return Number(numUpdatedRows);
}
