import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { createLiveConnection, type LiveEvent } from "./live-connection.ts";

class FakeSource extends EventTarget {
  readonly CLOSED = 2;
  readyState = 0;

  close() {
    this.readyState = this.CLOSED;
  }

  send(name: string, data?: unknown) {
    this.dispatchEvent(new MessageEvent(name, { data: JSON.stringify(data) }));
  }

  refuse() {
    this.close();
    this.send("error");
  }
}

function connect() {
  const sources: FakeSource[] = [];
  const events: LiveEvent[] = [];
  const latest = () => sources.at(-1)!;
  const live = createLiveConnection(() => (sources.push(new FakeSource()), latest() as unknown as EventSource));
  live.subscribe((event) => event.type !== "status" && events.push(event));
  return { live, sources, latest, events, close: live.open() };
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

it("asks for a fresh read once ready, then reports a burst as one event", () => {
  const { latest, events } = connect();
  const changes = ["1", "2", "3"].map((id) => ({ channel: "items:books", event: "deleted", data: { id } }));
  latest().send("ready");
  for (const change of changes) latest().send("message", change);
  vi.runAllTimers();
  expect(events).toEqual([{ type: "reset" }, { type: "changes", changes }]);
});

it("leaves a dropped stream to the browser, and reopens a refused one until it is closed", () => {
  const { live, sources, latest, events, close } = connect();
  latest().send("error");
  vi.runAllTimers();
  expect([live.status(), sources.length]).toEqual(["offline", 1]);

  latest().refuse();
  vi.runAllTimers();
  expect(events).toEqual([{ type: "workspace" }]);
  expect(sources).toHaveLength(2);

  latest().refuse();
  close();
  vi.runAllTimers();
  expect(sources).toHaveLength(2);
});
