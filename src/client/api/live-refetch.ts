import type { Query, QueryClient } from "@tanstack/react-query";
import { itemsChannel, type Nudge } from "../../domain/wire/feed.ts";
import type { LiveEvent } from "./live-connection.ts";

/**
 * What makes a React Query read again, given as its `meta`: `{ nudge: { topic: "views", collection: "books" } }` or
 * `{ rowsOf: ["books"] }`. Every query is also read again after a reconnection and after a change to the workspace.
 */
export type LiveMeta = {
  nudge?: Nudge;
  /** The slugs of the collections whose rows the answer depends on. */
  rowsOf?: readonly string[] | "all";
};

declare module "@tanstack/react-query" {
  interface Register {
    queryMeta: LiveMeta;
  }
}

function concerns(event: LiveEvent, { nudge, rowsOf }: LiveMeta = {}): boolean {
  if (event.type === "nudge") {
    const sent: Record<string, string> = event.nudge;
    return nudge !== undefined && Object.entries(nudge).every(([key, value]) => sent[key] === value);
  }
  if (event.type !== "changes" || !rowsOf) return false;
  return rowsOf === "all" || event.changes.some(({ channel }) => rowsOf.some((slug) => itemsChannel(slug) === channel));
}

/** Gives the listener that reads queries again as their `meta` asks, with at most one request of each under way. */
export function liveRefetch(queryClient: QueryClient): (event: LiveEvent) => void {
  const waiting = new WeakSet<Query>();

  async function refresh(query: Query): Promise<void> {
    if (waiting.has(query)) return;
    waiting.add(query);
    // An answer that is already on its way may be older than the event.
    if (query.state.fetchStatus === "fetching") await query.promise?.catch(() => {});
    waiting.delete(query);
    await queryClient.invalidateQueries({ queryKey: query.queryKey, exact: true });
  }

  return (event) => {
    for (const query of queryClient.getQueryCache().getAll()) if (concerns(event, query.meta)) void refresh(query);
  };
}
