import type { Row } from "../collection.ts";

export type RowChange =
  { event: "created" | "updated"; data: Row } | { event: "deleted" | "removed"; data: { id: string } };

/** On a stream with several channels, each change says which one it belongs to. */
export type ChannelChange = RowChange & { channel: string };

export function itemsChannel(slug: string): string {
  return `items:${slug}`;
}

/** Every collection that the caller may read, now or later. */
export const ALL_ITEMS_CHANNEL = "items:*";

/**
 * The event `nudge`: something besides rows has changed, so ask for it again. It carries no data and is not replayed;
 * after a reconnection, ask for everything.
 */
export type Nudge =
  | { topic: "inbox" | "translations" | "automations" }
  | { topic: "views"; collection: string }
  | { topic: "comments" | "presence"; collection: string; id: string };
