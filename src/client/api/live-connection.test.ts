import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { createLiveConnection, type LiveEvent } from "./live-connection.ts";

class FakeSource extends EventTarget {
  readonly CLOSED = 2;
  readonly after: string | null;
  readyState = 0;

  constructor(url: string) {
    super();
    this.after = new URLSearchParams(url).get("after");
  }

  close() {
    this.readyState = this.CLOSED;
  }

  send(name: string, cursor?: number, data: unknown = {}) {
    this.dispatchEvent(new MessageEvent(name, { data: JSON.stringify(data), lastEventId: String(cursor ?? "") }));
  }
}

const deletion = (id: number) => ({ channel: "items:books", event: "deleted", data: { id: String(id) } });
const pass = (ms: number) => vi.advanceTimersByTimeAsync(ms);

/** One browser, with a server whose log ends at `server.cursor`, or that is away while that is undefined. */
function openBrowser() {
  const server: { cursor?: number } = { cursor: 10 };
  const sources: FakeSource[] = [];
  const awake = new Set<EventTarget>();

  async function openTab(userId = "one") {
    const channel = Object.assign(new EventTarget(), {
      close: () => awake.delete(channel),
      postMessage(data: unknown) {
        const others = awake.has(channel) ? [...awake].filter((other) => other !== channel) : [];
        for (const other of others) setTimeout(() => other.dispatchEvent(new MessageEvent("message", { data })));
      },
    });
    const live = createLiveConnection({
      connect: (url) => sources[sources.push(new FakeSource(url)) - 1] as unknown as EventSource,
      readCursor: async () => server.cursor ?? Promise.reject(new Error("away")),
      openChannel: () => (awake.add(channel), channel as unknown as BroadcastChannel),
    });
    const events: LiveEvent[] = [];
    live.subscribe((event) => event.type !== "status" && events.push(event));
    await live.mark();
    const close = live.open(userId);
    return { live, events, close, hang: () => awake.delete(channel), wake: () => awake.add(channel) };
  }

  return {
    server,
    openTab,
    latest: () => sources.at(-1)!,
    streams: () => sources.filter(({ readyState, CLOSED }) => readyState !== CLOSED),
  };
}

async function liveTabs(count: number) {
  const browser = openBrowser();
  const holder = await browser.openTab();
  await pass(300);
  browser.latest().send("ready", 10);
  const others = await Promise.all(Array.from({ length: count - 1 }, () => browser.openTab()));
  await pass(300);
  for (const tab of [holder, ...others]) expect(tab.events.splice(0)).toEqual([{ type: "recheck" }]);
  return { ...browser, holder, others };
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

it("starts where the log ended before the first read, and gives every tab a burst as one event", async () => {
  const { streams, latest, holder, others } = await liveTabs(3);
  expect(streams().map(({ after }) => after)).toEqual(["10"]);
  for (const cursor of [11, 12]) latest().send("message", cursor, deletion(cursor));
  await pass(200);
  for (const { events } of [holder, ...others])
    expect(events).toEqual([{ type: "changes", changes: [deletion(11), deletion(12)] }]);
});

it("asks for a fresh read if it never learnt where the log ended", async () => {
  const { server, openTab, latest } = openBrowser();
  server.cursor = undefined;
  const { events } = await openTab();
  await pass(300);
  latest().send("ready", 10);
  expect(events).toEqual([{ type: "reset" }]);
});

it("ends with one stream when many tabs open at once", async () => {
  const { openTab, streams } = openBrowser();
  await Promise.all(Array.from({ length: 7 }, () => openTab()));
  await pass(300);
  expect(streams()).toHaveLength(1);
});

it("hands on the stream and its cursor when the holder closes", async () => {
  const { streams, latest, holder } = await liveTabs(4);
  latest().send("message", 11, deletion(11));
  holder.close();
  await pass(200);
  expect(streams().map(({ after }) => after)).toEqual(["11"]);
});

it("replaces a holder that hangs, which yields and reads afresh when it wakes", async () => {
  const { streams, latest, holder, others } = await liveTabs(2);
  holder.hang();
  await pass(4100);
  latest().send("ready", 10);
  latest().send("message", 11, deletion(11));
  holder.wake();
  latest().send("heartbeat", 11);
  await pass(200);
  expect(streams()).toEqual([latest()]);
  expect(others[0]?.events).toEqual([{ type: "recheck" }, { type: "changes", changes: [deletion(11)] }]);
  expect(holder.events).toEqual([{ type: "reset" }]);
});

it("does not repeat a change that a tab has already read past", async () => {
  const { server, openTab, latest } = await liveTabs(1);
  server.cursor = 11;
  const { events } = await openTab();
  for (const cursor of [11, 12]) latest().send("message", cursor, deletion(cursor));
  await pass(200);
  expect(events.filter(({ type }) => type !== "recheck")).toEqual([{ type: "changes", changes: [deletion(12)] }]);
});

it("passes nothing to another user's tab, and has both check who is signed in", async () => {
  const { openTab, latest, holder } = await liveTabs(1);
  const stream = latest();
  const stranger = await openTab("two");
  await pass(300);
  stream.send("message", 11, deletion(11));
  await pass(200);
  expect(stranger.events).toEqual([{ type: "recheck" }]);
  expect(holder.events[0]).toEqual({ type: "recheck" });
});

it("reconnects after a drop or a long silence, from its cursor, until it is closed", async () => {
  const { streams, latest, holder } = await liveTabs(1);
  latest().send("heartbeat", 14);
  latest().send("error");
  expect(holder.live.status()).toBe("offline");
  await pass(1000);
  latest().send("ready", 14);
  latest().send("heartbeat", 15);
  await pass(25_000);
  expect(streams().map(({ after }) => after)).toEqual(["15"]);
  latest().send("error");
  holder.close();
  await pass(60_000);
  expect(streams()).toEqual([]);
});

it("polls while the stream is held back, and stops when it comes through", async () => {
  const { server, openTab, latest } = openBrowser();
  const { live, events } = await openTab();
  await pass(5300);
  expect(live.status()).toBe("polling");
  server.cursor = 12;
  await pass(3000);
  expect(events).toEqual([{ type: "recheck" }, { type: "reset" }]);
  latest().send("ready", 10);
  server.cursor = 13;
  await pass(6000);
  expect([live.status(), events.length]).toEqual(["live", 3]);
});

it("does not take a server that was away for a proxy", async () => {
  const { server, latest, streams, holder } = await liveTabs(1);
  server.cursor = undefined;
  for (const wait of [1000, 2000, 100]) {
    latest().send("error");
    await pass(wait);
  }
  server.cursor = 10;
  await pass(3000);
  expect([holder.live.status(), streams().length]).toEqual(["offline", 1]);
});
