import type { Problem } from "../errors/problem.ts";

export const ROW_EVENTS = ["created", "updated", "deleted"] as const;
export type RowEvent = (typeof ROW_EVENTS)[number];

export interface WebhookInput {
  name: string;
  url: string;
  /** Each is `items:<slug>:<event>`, with `*` for any part. */
  events: string[];
  enabled?: boolean;
}

export interface Webhook extends Required<WebhookInput> {
  id: string;
  createdAt: string;
  /** Of its newest delivery. */
  lastStatus: DeliveryStatus | null;
}

export type WebhookWithSecret = Webhook & { secret: string };

export const DELIVERY_STATUSES = ["pending", "succeeded", "failed"] as const;
export type DeliveryStatus = (typeof DELIVERY_STATUSES)[number];

export interface Attempt {
  at: string;
  ms: number;
  /** The HTTP status and the start of the response, if one came. */
  status?: number;
  response?: string;
  problem?: Problem;
}

export interface DeliverySummary {
  /** Sent as `webhook-id`. */
  id: string;
  status: DeliveryStatus;
  /** `gap` stands for changes that were pruned before they could be sent. */
  event: RowEvent | "test" | "gap";
  collection: string | null;
  rowId: string | null;
  createdAt: string;
  nextAttemptAt: string | null;
  attempts: Attempt[];
}

export interface Delivery extends DeliverySummary {
  body: string | null;
}
