import type { Query, QueryClient } from "@tanstack/react-query";
import { valueIn } from "../../domain/collection.ts";
import { itemsChannel, type Nudge } from "../../domain/wire/feed.ts";
import type { LiveEvent } from "./live-connection.ts";

/**
 * What makes a React Query read again, given as its `meta`: `{ nudge: { topic: "views", collection: "books" } }` or
 * `{ rowsOf: ["books"] }`. Every query also catches up after a reconnection and after a change to the workspace.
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

function concerns(event: LiveEvent, { meta: { nudge, rowsOf } = {}, state }: Query): boolean {
  switch (event.type) {
    case "nudge":
      return (
        nudge !== undefined &&
        Object.entries(nudge).every(([key, value]) => valueIn<string>(event.nudge, key) === value)
      );
    case "changes":
      return (
        rowsOf === "all" || event.changes.some(({ channel }) => rowsOf?.some((slug) => itemsChannel(slug) === channel))
      );
    case "recheck":
      // Changes to rows are replayed.
      return !rowsOf || nudge !== undefined || state.status === "error";
    default:
      return event.type !== "status";
  }
}

/** Gives the function that reads again what an event concerns, with at most one request of each query under way. */
export function liveRefetch(queryClient: QueryClient): (event: LiveEvent) => Promise<unknown> {
  async function refresh(query: Query): Promise<void> {
    // The answer on its way may be older than the event.
    if (query.state.fetchStatus === "fetching") await Promise.allSettled([query.promise]);
    // All who waited share the next request.
    await queryClient.invalidateQueries({ queryKey: query.queryKey, exact: true }, { cancelRefetch: false });
  }

  return (event) =>
    Promise.all(
      queryClient
        .getQueryCache()
        .findAll({ predicate: (query) => concerns(event, query) })
        .map(refresh),
    );
}
