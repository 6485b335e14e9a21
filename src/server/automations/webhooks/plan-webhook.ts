import { coversEvent, patternsIn } from "../../../domain/event-pattern.ts";
import { itemsChannel } from "../../../domain/wire/feed.ts";
import type { Attempt } from "../../../domain/wire/webhooks.ts";
import { rowsOf } from "../../feed/change-log.ts";
import { inLanguage, languageOf } from "../../items/language.ts";
import { countPending, MAX_PENDING, trimLog } from "../automation-log.ts";
import type { Intake } from "../workers/log-reader.ts";
import { type Plan, type Turn, WHEN_WOKEN } from "../workers/plan.ts";
import { deliver, newDelivery, type StoredDelivery } from "./deliver.ts";

type WebhookTurn = Turn<"dragoman_webhooks">;

const AT_A_TIME = 8;

function intakeOf({ stored, snapshot }: WebhookTurn): Intake<StoredDelivery> {
  const patterns = patternsIn(JSON.parse(stored.events) as string[]);
  const language = languageOf(snapshot.workspace);
  return {
    jobsFor: (entries) =>
      entries.flatMap((entry) => {
        const { event, collectionId, rowId } = entry;
        const collection = snapshot.workspace.collectionById(collectionId);
        if (!collection || !coversEvent(patterns, collection.slug, event)) return [];
        const { after } = rowsOf(entry, collection);
        const data = after ? inLanguage(after, collection, language) : { id: rowId };
        const body = JSON.stringify({ channel: itemsChannel(collection.slug), event, data });
        return newDelivery(stored, { event, collectionId, rowId, body });
      }),
    gap(problem) {
      const attempts: Attempt[] = [{ at: new Date().toISOString(), ms: 0, problem }];
      return newDelivery(stored, { event: "gap", status: "failed", dueAt: null, attempts: JSON.stringify(attempts) });
    },
    async enqueue({ kysely }, jobs) {
      await kysely.insertInto("dragoman_deliveries").values(jobs).execute();
    },
  };
}

async function deliverAll({ core, outbound, stored }: WebhookTurn, due: readonly StoredDelivery[]): Promise<void> {
  // One row's changes go out one after another, so that a healthy receiver gets them in order.
  const batch = due.filter(({ rowId }, at) => due.findIndex((other) => other.rowId === rowId) === at);
  const settled = await Promise.allSettled(
    batch.map(async (delivery) => ({ id: delivery.id, ...(await deliver(outbound, stored, delivery)) })),
  );
  const made = settled.flatMap((each) => (each.status === "fulfilled" ? each.value : []));
  await core.database.transaction(async (trx) => {
    const { numUpdatedRows: sameUrl } = await trx.kysely
      .updateTable("dragoman_webhooks")
      .set((eb) => ({ enabled: made.some(({ gone }) => gone) ? 0 : eb.ref("enabled") }))
      .where("id", "=", stored.id)
      .where("url", "=", stored.url)
      .executeTakeFirstOrThrow();
    // A failure at an address that has just been corrected must not put the delivery off.
    for (const { id, changes } of made.filter((each) => sameUrl > 0 || each.changes.status === "succeeded")) {
      await trx.kysely.updateTable("dragoman_deliveries").set(changes).where("id", "=", id).execute();
    }
    for (const status of new Set(made.map(({ changes }) => changes.status))) {
      if (status !== "pending") await trimLog(trx, "dragoman_deliveries", stored.id, status);
    }
  });
  const cutShort = settled.find((each) => each.status === "rejected");
  if (cutShort) throw cutShort.reason;
}

/** Sends what is due; failing that, queues more from the change log. */
export async function planWebhook(turn: WebhookTurn): Promise<Plan> {
  const { core, reader, snapshot, stored } = turn;
  const waiting = await core.database.kysely
    .selectFrom("dragoman_deliveries")
    .selectAll()
    .where("automationId", "=", stored.id)
    .where("dueAt", "is not", null)
    .orderBy("dueAt")
    .orderBy("id")
    .limit(AT_A_TIME)
    .execute();
  const dueTime = ({ dueAt }: StoredDelivery): number => Date.parse(dueAt ?? "");
  const due = waiting.filter((delivery) => dueTime(delivery) <= Date.now());
  if (due.length > 0) return () => deliverAll(turn, due);

  const nextDue = waiting[0] ? dueTime(waiting[0]) : WHEN_WOKEN;
  if (waiting[0] && (await countPending(core.database, "dragoman_deliveries", stored.id)) >= MAX_PENDING)
    return nextDue;
  const plan = await reader.plan(stored.cursor, snapshot, intakeOf(turn));
  return typeof plan === "number" ? Math.min(plan, nextDue) : plan;
}
