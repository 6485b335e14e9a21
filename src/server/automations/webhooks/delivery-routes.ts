import { Hono } from "hono";
import { conflict } from "../../../domain/errors/failure.ts";
import { type Attempt, type Delivery, DELIVERY_STATUSES, type DeliverySummary } from "../../../domain/wire/webhooks.ts";
import { type ApiContext, type ApiEnv, idIn } from "../../http/api-env.ts";
import { found, logPageIn, trimLog } from "../automation-log.ts";
import type { Services } from "../services.ts";
import { deliver, newDelivery, type StoredDelivery, type StoredWebhook } from "./deliver.ts";
import { requeue, storedWebhook } from "./stored-webhooks.ts";

const SUMMARY = ["id", "status", "event", "collectionId", "rowId", "createdAt", "dueAt", "attempts"] as const;

function summaryOf(c: ApiContext, row: Pick<StoredDelivery, (typeof SUMMARY)[number]>): DeliverySummary {
  const { id, status, event, rowId, createdAt, dueAt: nextAttemptAt } = row;
  const collection = c.var.access.workspace.collectionById(row.collectionId ?? "")?.slug ?? null;
  return {
    id,
    status,
    event,
    collection,
    rowId,
    createdAt,
    nextAttemptAt,
    attempts: JSON.parse(row.attempts) as Attempt[],
  };
}

export function deliveryRoutes({ core: { database }, outbound, announce }: Services): Hono<ApiEnv> {
  const deliveries = database.kysely.selectFrom("dragoman_deliveries");

  function webhookIn(c: ApiContext): Promise<StoredWebhook> {
    c.var.access.requireAdmin();
    return storedWebhook(database, idIn(c));
  }

  async function enabledWebhookIn(c: ApiContext): Promise<StoredWebhook> {
    const webhook = await webhookIn(c);
    if (!webhook.enabled) throw conflict({ reason: "automation_off" });
    return webhook;
  }

  async function deliveryIn(c: ApiContext, { id }: StoredWebhook): Promise<Delivery> {
    const one = deliveries.selectAll().where("automationId", "=", id).where("id", "=", idIn(c, "deliveryId"));
    const row = found(await one.executeTakeFirst());
    return { ...summaryOf(c, row), body: row.body };
  }

  return new Hono<ApiEnv>()
    .get("/webhooks/:id/deliveries", async (c) => {
      const { id } = await webhookIn(c);
      const { status, before, limit } = logPageIn(c, DELIVERY_STATUSES);
      let page = deliveries.select(SUMMARY).where("automationId", "=", id).orderBy("id", "desc").limit(limit);
      if (status) page = page.where("status", "=", status);
      if (before) page = page.where("id", "<", before);
      return c.json<unknown>({ data: (await page.execute()).map((row) => summaryOf(c, row)) });
    })
    .get("/webhooks/:id/deliveries/:deliveryId", async (c) =>
      c.json<unknown>({ data: await deliveryIn(c, await webhookIn(c)) }),
    )
    .post("/webhooks/:id/deliveries/:deliveryId/resend", async (c) => {
      const webhook = await enabledWebhookIn(c);
      const count = await requeue(database, webhook.id, { id: idIn(c, "deliveryId") });
      const data = await deliveryIn(c, webhook);
      if (count === 0) throw conflict({ reason: "not_repeatable" });
      announce();
      return c.json<unknown>({ data });
    })
    .post("/webhooks/:id/resend", async (c) => {
      const { id } = await enabledWebhookIn(c);
      const count = await database.transaction(
        async (trx) => (await requeue(trx, id, { status: "pending" })) + (await requeue(trx, id, { status: "failed" })),
      );
      announce();
      return c.json({ data: { count } });
    })
    .post("/webhooks/:id/test", async (c) => {
      const webhook = await webhookIn(c);
      const body = JSON.stringify({ channel: `webhooks:${webhook.id}`, event: "test", data: { name: webhook.name } });
      const test = newDelivery(webhook, { event: "test", body });
      const row = { ...test, ...(await deliver(await outbound(), webhook, test)).changes };
      await database.transaction(async (trx) => {
        await storedWebhook(trx, webhook.id);
        await trx.kysely.insertInto("dragoman_deliveries").values(row).execute();
        await trimLog(trx, "dragoman_deliveries", webhook.id, row.status === "failed" ? "failed" : "succeeded");
      });
      return c.json<unknown>({ data: { ...summaryOf(c, row), body } });
    });
}
