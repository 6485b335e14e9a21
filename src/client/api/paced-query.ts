import type { QueryFunction } from "@tanstack/react-query";

const PACE_MS = 2000;

let lastTurn = -Infinity;
let nextTurn: Promise<void> | undefined;

function awaitTurn(): Promise<void> {
  nextTurn ??= new Promise((resolve) => {
    setTimeout(
      () => {
        [lastTurn, nextTurn] = [performance.now(), undefined];
        resolve();
      },
      Math.max(0, lastTurn + PACE_MS - performance.now()),
    );
  });
  return nextTurn;
}

/**
 * For a live query that scans a table. Its first answer is read at once, as is a change after a quiet spell, but a
 * burst of writes has it read again only every few seconds.
 */
export function paced<Data>(read: () => Promise<Data>): QueryFunction<Data> {
  return async ({ client, queryKey, signal }) => {
    if (client.getQueryData(queryKey) !== undefined) await awaitTurn();
    signal.throwIfAborted();
    return read();
  };
}
