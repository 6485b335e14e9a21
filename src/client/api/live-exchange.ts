import { type Exchange, makeOperation, type Operation, type OperationContext, type OperationResult } from "urql";
import { pipe, tap } from "wonka";
import { itemsChannel } from "../../domain/wire/feed.ts";
import type { LiveConnection, LiveEvent } from "./live-connection.ts";

interface Watched {
  operation: Operation;
  /** `outdated`: a change came in while the answer was on its way, so that answer may not include it. */
  state: "fetching" | "outdated" | "settled";
  hasFailed?: boolean;
}

/** Reads the collections and the rest again. Once the screen shows them, it tells whether they had changed. */
export type RereadWorkspace = (cause: LiveEvent) => Promise<boolean>;

/** The context for a query that is to be read again whenever a row of one of these collections changes. */
export function liveOn(slugs: readonly string[]): Partial<OperationContext> {
  return { channels: slugs.map(itemsChannel) };
}

/**
 * Keeps the queries on screen up to date. It reads them again instead of patching them, as only the server knows
 * where a row sorts and what a search finds. A query has one request under way at most, however fast rows change.
 */
export function liveExchange(
  live: Pick<LiveConnection, "status" | "subscribe">,
  rereadWorkspace: RereadWorkspace,
): Exchange {
  return ({ client, forward }) => {
    const watched = new Map<number, Watched>();

    function refresh(query: Watched): void {
      if (query.state !== "settled") {
        query.state = "outdated";
        return;
      }
      const { operation } = query;
      client.reexecuteOperation(
        makeOperation("query", operation, { ...operation.context, requestPolicy: "network-only" }),
      );
    }

    live.subscribe((event) => {
      if (event.type === "changes") {
        const changed = new Set(event.changes.map(({ channel }) => channel));
        for (const query of watched.values()) {
          const channels = (query.operation.context.channels ?? []) as string[];
          if (channels.some((channel) => changed.has(channel))) refresh(query);
        }
      } else if (event.type !== "status" && event.type !== "nudge") {
        // The schema comes first: a query on screen may name a field that has just been renamed.
        void rereadWorkspace(event).then((hasChanged) => {
          for (const query of watched.values())
            if (hasChanged || query.hasFailed || event.type !== "recheck") refresh(query);
        });
      }
    });

    function track(operation: Operation): void {
      if (operation.kind === "teardown") watched.delete(operation.key);
      if (operation.kind === "query") watched.set(operation.key, { operation, state: "fetching" });
    }

    function settle({ operation, error }: OperationResult): void {
      // Without the feed, nothing would announce even the user's own writes.
      if (operation.kind === "mutation" && live.status() !== "live") watched.forEach(refresh);
      const query = watched.get(operation.key);
      if (!query) return;
      const isOutdated = query.state === "outdated";
      query.state = "settled";
      query.hasFailed = error !== undefined;
      if (isOutdated) refresh(query);
    }

    return (operations) => pipe(forward(pipe(operations, tap(track))), tap(settle));
  };
}
