import { once } from "node:events";
import { connect } from "node:net";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { WebSocket } from "ws";
import { messagesOf, socketUrl } from "../testing/socket-reader.ts";
import { ownServer, useServer } from "../testing/test-server.ts";

const server = useServer();

describe("events", () => {
  test("carry the row as written, in order, and a refused write has none", async () => {
    const { slug, items } = await server.collection({ title: { type: "text", unique: true } });
    const other = await server.collection({});
    const feed = await server.admin.subscribe(slug);
    const created = await server.admin.post(items, { id: "a", title: "line\n\ndata: break" });
    await server.admin.post(other.items, {});
    await server.admin.send("POST", items, [{ id: "b" }, { title: created.title }]);
    const updated = await server.admin.patch(`${items}/a`, { title: "two" });
    await server.admin.delete(`${items}/a`);
    const events = [await feed.next(), await feed.next(), await feed.next()];
    expect(events.map(({ name, body }) => name ?? body)).toEqual([
      { event: "created", data: created },
      { event: "updated", data: updated },
      { event: "deleted", data: { id: "a" } },
    ]);
    expect(new Set(events.map(({ id }) => id)).size).toBe(3);
  });

  test("a row that leaves the filter or the caller's permission is removed, by its id alone", async () => {
    const { slug, items } = await server.collection({ active: "boolean", open: "boolean" });
    const member = await server.member(
      await server.role({ collection: slug, action: "read", condition: { open: { _eq: true } } }),
    );
    await server.admin.post(
      items,
      ["a", "b", "c"].map((id) => ({ id, active: true, open: true })),
    );
    const feed = await member.subscribe(slug, { filter: { active: { _eq: true } } });
    await server.admin.patch(items, [
      { id: "a", active: false },
      { id: "b", open: false },
    ]);
    await server.admin.ok("DELETE", items, { ids: ["b", "c"] });
    await server.admin.patch(`${items}/a`, { active: true });
    expect((await feed.next()).body).toEqual({ event: "removed", data: { id: "a" } });
    expect(await feed.take(3)).toEqual(["removed b", "deleted c", "updated a"]);
  });

  test("a filter through a relation is judged as things stood, and resets when the related row's answer changes", async () => {
    const teams = await server.collection({ name: "text", note: "text" });
    const { slug, items } = await server.collection({ team: { type: "relation", to: teams.slug } });
    await server.admin.post(teams.items, { id: "t", name: "red" });
    const filter = { "team.name": { _eq: "red" } };
    const { lastId: after } = await server.admin.subscribe(slug, { filter });
    await server.admin.post(items, [{ id: "a", team: "t" }, { id: "loose" }]);
    await server.admin.patch(`${teams.items}/t`, { note: "no matter" });
    await server.admin.patch(`${teams.items}/t`, { name: "blue" });
    await server.admin.post(items, { id: "b", team: "t" });
    await server.admin.patch(`${teams.items}/t`, { name: "red" });
    await server.admin.delete(`${teams.items}/t`);
    const feed = await server.admin.subscribe(slug, { filter, after });
    expect(await feed.take(5)).toEqual(["created a", "reset", "reset", "removed a", "removed b"]);
  });

  test("one stream carries several channels, a new collection, and news of the workspace", async () => {
    const [one, two] = [await server.collection({ size: "integer" }), await server.collection({})];
    const channels = `items:${one.slug},items:${two.slug}`;
    const some = await server.admin.stream("/api/realtime/subscribe", {
      channels,
      [`filter.items:${one.slug}`]: { size: { _gt: 1 } },
    });
    await server.admin.post(one.items, [
      { id: "small", size: 1 },
      { id: "large", size: 2 },
    ]);
    await server.admin.post(two.items, { id: "x" });
    expect([(await some.next()).body, (await some.next()).body]).toMatchObject([
      { channel: `items:${one.slug}`, data: { id: "large" } },
      { channel: `items:${two.slug}`, data: { id: "x" } },
    ]);
    const all = await server.admin.stream("/api/realtime/subscribe", { channels: "items:*", maxBacklog: 10 });
    const later = await server.collection({});
    await server.admin.post(later.items, { id: "y" });
    expect(await all.take(2)).toEqual(["workspace", "created y"]);
    await server.admin.post(
      later.items,
      Array.from({ length: 11 }, () => ({})),
    );
    expect(await all.take(1)).toEqual(["reset"]);
  });
});

describe("resuming", () => {
  test("after a restart gives the missed event, once", async () => {
    const own = await ownServer();
    const { slug, items } = await own.collection({});
    const first = await own.admin.subscribe(slug);
    await own.admin.post(items, { id: "seen" });
    expect(await first.take(1)).toEqual(["created seen"]);
    await first.close();
    await own.admin.post(items, { id: "missed" });
    await own.restart();
    // A browser repeats the first URL, whose cursor is older than the header's.
    const second = await own.admin.with({ "last-event-id": first.lastId }).subscribe(slug, { after: "0" });
    expect(second.lastId).toBe(first.lastId);
    await own.admin.post(items, { id: "live" });
    expect(await second.take(2)).toEqual(["created missed", "created live"]);
  });

  test("runs through a backlog of many pages while writes go on", async () => {
    const { slug, items } = await server.collection({});
    const { lastId: after } = await server.admin.subscribe(slug);
    const rows = (from) => Array.from({ length: 700 }, (_, at) => ({ id: `r${from + at}` }));
    await server.admin.post(items, rows(0));
    const [feed] = await Promise.all([server.admin.subscribe(slug, { after }), server.admin.post(items, rows(700))]);
    expect(await feed.take(1400)).toEqual([...rows(0), ...rows(700)].map(({ id }) => `created ${id}`));
  });

  test("resets beyond the retention, past pruning, and for a cursor from the future", async () => {
    const own = await ownServer({ DRAGOMAN_FEED_RETENTION: "1h" });
    const { slug, items } = await own.collection({ size: "integer" });
    await own.admin.post(items, { id: "old" });
    const twoHoursAgo = new Date(Date.now() - 7_200_000).toISOString();
    await own.running.core.database.kysely.updateTable("dragoman_changes").set({ at: twoHoursAgo }).execute();
    await own.admin.patch(`${items}/old`, { size: 1 });
    async function startsWith(after) {
      const feed = await own.admin.subscribe(slug, { after });
      const [event] = await feed.take(1);
      return `${event} ${feed.lastId}`;
    }
    expect([await startsWith("0"), await startsWith("1"), await startsWith("99")]).toEqual([
      "reset 2",
      "updated old 2",
      "reset 2",
    ]);
    expect(await own.admin.get(`${items}/old/history`)).toHaveLength(2);
    await own.restart({ DRAGOMAN_HISTORY_RETENTION: "90m" });
    await vi.waitFor(async () => expect(await own.admin.get(`${items}/old/history`)).toHaveLength(1), 10_000);
    expect([await startsWith("0"), await startsWith("1")]).toEqual(["reset 2", "updated old 2"]);
    expect(await own.admin.refusal("GET", `/api/realtime/items:${slug}/subscribe?after=x`)).toBe(
      "400 BAD_REQUEST after:invalid_cursor",
    );
  });

  test("across a change of the rows' shape resets once, and across a new empty field does not", async () => {
    const { slug, items, definition } = await server.collection({ size: "text" });
    const { lastId: after } = await server.admin.subscribe(slug);
    await server.admin.post(items, { id: "a", size: "1" });
    await server.admin.post(`${definition}/fields`, { name: "extra", type: "text" });
    expect((await (await server.admin.subscribe(slug, { after })).next()).body.data).toMatchObject({
      size: "1",
      extra: null,
    });
    await server.admin.patch(`${definition}/fields/size`, { type: "integer" });
    await server.admin.patch(`${definition}/fields/size`, { name: "count" });
    await server.admin.post(items, { id: "b" });
    expect(await (await server.admin.subscribe(slug, { after })).take(2)).toEqual(["reset", "created b"]);
  });
});

describe("a change of access reaches an open stream before any further event", () => {
  const ENDINGS = {
    "a deleted rule": ({ rule }) => server.admin.delete(`/api/permissions/${rule}`),
    "a deleted role": ({ role }) => server.admin.delete(`/api/roles/${role}`),
    "a role taken away": ({ member }) => server.admin.patch(`/api/users/${member.id}`, { roleIds: [] }),
    "a disabled user": ({ member }) => server.admin.patch(`/api/users/${member.id}`, { disabled: true }),
    "a sign-out": ({ member }) => member.send("POST", "/api/auth/sign-out", {}),
    "an ended session": ({ member }) => server.admin.delete(`/api/users/${member.id}/sessions`),
    "a revoked key": ({ key }) => server.admin.delete(`/api/api-keys/${key.id}`),
  };

  test.each(Object.keys(ENDINGS))("%s", async (name) => {
    const { slug, items } = await server.collection({});
    const role = await server.role({ collection: slug, action: "read" });
    const [{ id: rule }] = await server.admin.get(`/api/roles/${role}/permissions`);
    const member = await server.member(role);
    const key = await server.key({}, member);
    const caller = name.endsWith("key") ? key : member;
    const feed = await caller.subscribe(slug);
    await server.admin.post(items, { id: "before" });
    expect(await feed.take(1)).toEqual(["created before"]);
    await ENDINGS[name]({ rule, role, member, key });
    expect(await caller.refusal("GET", items)).toMatch(/^40[13] /);
    await server.admin.post(items, { id: "after" });
    expect(await feed.take(2)).toEqual(["closed", "end"]);
  });

  test("a narrowed rule resets, also for a reader who was away", async () => {
    const { slug, items } = await server.collection({ open: "boolean" });
    const role = await server.role({ collection: slug, action: "read" });
    const [{ id: rule }] = await server.admin.get(`/api/roles/${role}/permissions`);
    const member = await server.member(role);
    const [present, bystander] = [await member.subscribe(slug), await server.admin.subscribe(slug)];
    const after = present.lastId;
    await server.admin.patch(`/api/permissions/${rule}`, { condition: { open: { _eq: true } } });
    await server.admin.post(items, [{ id: "closed" }, { id: "open", open: true }]);
    for (const feed of [present, await member.subscribe(slug, { after })])
      expect(await feed.take(2)).toEqual(["reset", "created open"]);
    expect(await bystander.take(1)).toEqual(["created closed"]);
  });
});

describe("over WebSocket", () => {
  test("the same events come, resume, and end with the key", async () => {
    const { slug, items } = await server.collection({ size: "integer" });
    const key = await server.key();
    const path = `/api/realtime/items:${slug}/subscribe?filter={"size":{"_eq":1}}`;
    const first = messagesOf(key, path);
    const ready = await first.next();
    expect(ready).toEqual({ id: expect.any(String), event: "ready", data: {} });
    const [, row] = await server.admin.post(items, [{ size: 2 }, { size: 1 }]);
    const change = await first.next();
    expect(change).toEqual({ id: expect.any(String), event: "created", data: row });
    const second = messagesOf(key, `${path}&after=${ready.id}`);
    expect([await second.next(), await second.next()]).toEqual([ready, change]);
    await server.admin.delete(`/api/api-keys/${key.id}`);
    expect(await first.next()).toMatchObject({ event: "closed", data: { error: { code: "UNAUTHENTICATED" } } });
  });

  test("an upgrade from another origin, or without permission, is refused", async () => {
    const { slug } = await server.collection({});
    async function statusOf(client, path, origin) {
      const socket = new WebSocket(socketUrl(client, path), { headers: client.headers, origin });
      const [outcome] = await once(socket, "upgrade").catch((error) => [error]);
      socket.on("error", () => {}).terminate();
      return outcome.statusCode ?? Number(/\d+/.exec(outcome.message)[0]);
    }
    const path = `/api/realtime/items:${slug}/subscribe`;
    expect(await statusOf(server.admin, path, server.running.url)).toBe(101);
    expect(await statusOf(server.admin, path, "https://elsewhere.example")).toBe(403);
    expect(await statusOf(server.admin, "/api/graphql", "https://elsewhere.example")).toBe(403);
    expect(await statusOf(server.anonymous, path)).toBe(401);
    expect(await statusOf(server.admin, "/api/nothing")).toBe(404);
  });
});

describe("memory", () => {
  test("a reader that stalls is cut off and can resume, and closed connections leave no watcher", async () => {
    const own = await ownServer({ DRAGOMAN_MAX_FEED_LAG: "20" });
    const { slug, items } = await own.collection({ body: "json" });
    const { watcher } = own.running.core;
    const idle = watcher.watcherCount;
    const stalled = connect(Number(new URL(own.running.url).port), "127.0.0.1").pause();
    onTestFinished(() => void stalled.destroy());
    stalled.on("error", () => {});
    stalled.write(
      `GET /api/realtime/items:${slug}/subscribe HTTP/1.1\r\nhost: x\r\ncookie: ${own.admin.headers.cookie}\r\n\r\n`,
    );
    await vi.waitFor(() => expect(watcher.watcherCount).toBe(idle + 1), 10_000);
    // Enough to fill the kernel's buffers, and then enough events to pass the limit.
    for (let row = 0; row < 4; row++) await own.admin.post(`${items}?fields=id`, { body: "x".repeat(4_000_000) });
    await own.admin.post(
      items,
      Array.from({ length: 30 }, (_, at) => ({ id: `r${at}` })),
    );
    await vi.waitFor(() => expect(watcher.watcherCount).toBe(idle), 30_000);

    const resumed = await own.admin.subscribe(slug, { after: "4" });
    const socket = messagesOf(own.admin, `/api/realtime/items:${slug}/subscribe`);
    expect((await resumed.take(30)).at(-1)).toBe("created r29");
    await socket.next();
    await resumed.close();
    socket.close();
    await vi.waitFor(() => expect(watcher.watcherCount).toBe(idle), 10_000);
  });
});
