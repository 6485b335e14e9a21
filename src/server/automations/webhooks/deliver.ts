import { v7 as timeOrderedId } from "uuid";
import type { Attempt } from "../../../domain/wire/webhooks.ts";
import type { Tables } from "../../db/tables.ts";
import type { Outbound } from "../outbound/outbound.ts";
import { waitAfter } from "./backoff.ts";
import { signedHeaders } from "./signature.ts";

export type StoredWebhook = Tables["dragoman_webhooks"];
export type StoredDelivery = Tables["dragoman_deliveries"];

const KEPT_ATTEMPTS = 20;
const KEPT_RESPONSE_LENGTH = 500;
/** By which a receiver asks to be sent nothing more. */
const GONE = 410;

export function newDelivery(
  webhook: StoredWebhook,
  given: Pick<StoredDelivery, "event"> & Partial<StoredDelivery>,
): StoredDelivery {
  const createdAt = new Date().toISOString();
  return {
    id: `msg_${timeOrderedId()}`,
    automationId: webhook.id,
    collectionId: null,
    rowId: null,
    body: null,
    status: "pending",
    createdAt,
    dueAt: createdAt,
    failures: 0,
    attempts: "[]",
    ...given,
  };
}

export interface Delivered {
  changes: Pick<StoredDelivery, "status" | "dueAt" | "failures" | "attempts">;
  gone: boolean;
}

/** Makes one attempt, and says what becomes of the delivery. A test is not retried. */
export async function deliver(
  outbound: Outbound,
  webhook: StoredWebhook,
  delivery: StoredDelivery,
): Promise<Delivered> {
  const started = Date.now();
  const at = new Date(started).toISOString();
  const body = delivery.body ?? "";
  const former = webhook.formerSecret && (webhook.formerSecretUntil ?? "") > at ? [webhook.formerSecret] : [];
  const headers = {
    "content-type": "application/json",
    ...signedHeaders(delivery.id, body, [webhook.secret, ...former]),
  };
  const { answer, problem } = await outbound.send({ method: "POST", url: webhook.url, headers, body });

  const response = answer?.text.slice(0, KEPT_RESPONSE_LENGTH);
  const attempt: Attempt = { at, ms: Date.now() - started, status: answer?.status, response, problem };
  const attempts = JSON.stringify([...(JSON.parse(delivery.attempts) as Attempt[]), attempt].slice(-KEPT_ATTEMPTS));
  if (!problem) return { changes: { status: "succeeded", dueAt: null, failures: 0, attempts }, gone: false };

  const failures = delivery.failures + 1;
  const gone = answer?.status === GONE;
  const wait = gone || delivery.event === "test" ? undefined : waitAfter(failures, answer?.headers["retry-after"]);
  const dueAt = wait === undefined ? null : new Date(Date.now() + wait).toISOString();
  return { changes: { status: dueAt ? "pending" : "failed", dueAt, failures, attempts }, gone };
}
