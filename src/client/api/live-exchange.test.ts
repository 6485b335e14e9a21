import { Client, type Exchange, makeResult, type Operation, type OperationResult } from "urql";
import { expect, it } from "vitest";
import { filter, makeSubject, merge, pipe, tap, map } from "wonka";
import type { LiveEvent } from "./live-connection.ts";
import { liveExchange, liveOn } from "./live-exchange.ts";

/** A client with one query on screen, whose requests are answered only when the test says so. */
function watchBooks(rereadWorkspace = async () => false) {
  const requests: Operation[] = [];
  const answers = makeSubject<OperationResult>();
  const network: Exchange = () => (operations) => {
    const sent = pipe(
      operations,
      tap((operation) => operation.kind === "query" && requests.push(operation)),
      filter(() => false),
      map((operation) => makeResult(operation, {})),
    );
    return merge([sent, answers.source]);
  };
  const listeners: ((event: LiveEvent) => void)[] = [];
  const live = liveExchange(
    { status: () => "live", subscribe: (listener) => (listeners.push(listener), () => {}) },
    rereadWorkspace,
  );
  const client = new Client({ url: "/api/graphql", exchanges: [live, network] });
  const subscription = client.query("{ books { id } }", {}, liveOn(["books"])).subscribe(() => {});
  const settle = () => new Promise(setImmediate);

  return {
    requests,
    settle,
    announce: (event: LiveEvent) => listeners.forEach((listener) => listener(event)),
    leave: () => subscription.unsubscribe(),
    answer: () => {
      answers.next(makeResult(requests.at(-1)!, { data: { books: [] } }));
      return settle();
    },
    change: (slug: string) => {
      const changes = [{ channel: `items:${slug}`, event: "deleted" as const, data: { id: "1" } }];
      for (const listener of listeners) listener({ type: "changes", changes });
      return settle();
    },
  };
}

it("reads again for a change to the query's own collections only", async () => {
  const { requests, answer, change } = watchBooks();
  await answer();
  await change("authors");
  expect(requests).toHaveLength(1);
  await change("books");
  expect(requests).toHaveLength(2);
});

it("follows an answer that changes overtook with exactly one more request", async () => {
  const { requests, answer, change } = watchBooks();
  await change("books");
  await change("books");
  expect(requests).toHaveLength(1);
  await answer();
  expect(requests).toHaveLength(2);
  await answer();
  expect(requests).toHaveLength(2);
});

it("forgets a query that has left the screen", async () => {
  const { requests, answer, change, leave } = watchBooks();
  await answer();
  leave();
  await change("books");
  expect(requests).toHaveLength(1);
});

it("reads again after a change to the workspace, but not before its schema is known", async () => {
  const schema = Promise.withResolvers<boolean>();
  const { requests, answer, announce, settle } = watchBooks(() => schema.promise);
  await answer();
  announce({ type: "workspace" });
  await settle();
  expect(requests).toHaveLength(1);
  schema.resolve(true);
  await settle();
  expect(requests).toHaveLength(2);
});

it.each([
  [false, 1],
  [true, 2],
])("after a reconnection, reads again only if the workspace changed (%s)", async (hasChanged, requestCount) => {
  const { requests, answer, announce, settle } = watchBooks(async () => hasChanged);
  await answer();
  announce({ type: "recheck" });
  await settle();
  expect(requests).toHaveLength(requestCount);
});
