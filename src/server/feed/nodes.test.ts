import { setTimeout as pause } from "node:timers/promises";
import * as fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";
import { createItems } from "../items/create-items.ts";
import { ApiClient } from "../testing/api-client.ts";
import { startServerProcess } from "../testing/server-process.ts";
import { createTestDatabase, ON_POSTGRES } from "../testing/test-database.ts";
import { ADMIN_EMAIL, ownServer, PASSWORD, WITH_ADMIN } from "../testing/test-server.ts";

const ITEMS = "/api/items/things";
const REDIS_URL = process.env.TEST_REDIS_URL;

/** Keeps a copy from the feed alone, dropping its connection every few events and resuming at another node. */
async function follow(admin, nodes, { filter, dropEvery }) {
  const copy = new Map();
  const cursors = [];
  for (let turn = 0, lastId = "0"; ; turn++) {
    const at = admin.at(nodes[turn % nodes.length].url).with({ "last-event-id": lastId });
    const feed = await at.subscribe("things", { filter }).catch(() => pause(50));
    for (let read = 0; feed && read < dropEvery; read++) {
      const event = await feed.next();
      if (!event) break;
      expect(event.name).toBeUndefined();
      const { event: kind, data } = event.body;
      cursors.push(Number((lastId = event.id)));
      if (kind === "deleted" || kind === "removed") copy.delete(data.id);
      else copy.set(data.id, data);
      if (data.id === "end") return feed.close().then(() => ({ copy, cursors }));
    }
    await feed?.close();
  }
}

test("every reader's copy ends equal to the database, though a node is killed among concurrent writers", async () => {
  const database = await createTestDatabase();
  onTestFinished(() => database.remove());
  const start = () => startServerProcess({ ...database.env, ...WITH_ADMIN });
  const nodes = await Promise.all(ON_POSTGRES ? [start(), start()] : [start()]);
  const admin = await new ApiClient(() => nodes[0].url).signIn(ADMIN_EMAIL, PASSWORD);
  await admin.post("/api/collections", { slug: "things", fields: [{ name: "size", type: "integer" }] });
  const readers = [{ dropEvery: Infinity }, { dropEvery: 37 }, { dropEvery: 11, filter: { size: { _gte: 5 } } }];
  const copies = Promise.all(readers.map((reader) => follow(admin, nodes, reader)));

  const acknowledged = new Map();
  const halfway = Promise.withResolvers<void>();
  let writes = 0;
  async function write(writer) {
    const steps = await fc.sample(fc.record({ kind: fc.nat(9), size: fc.nat(9), node: fc.nat(nodes.length - 1) }), {
      seed: writer,
      numRuns: 40,
    });
    const mine = [];
    for (const [at, { kind, size, node }] of steps.entries()) {
      // A batch begins before the single writes of others and commits after them.
      const ids =
        kind < 5 || mine.length === 0
          ? Array.from({ length: kind === 0 ? 30 : 1 }, (_, row) => `${writer}-${at}-${row}`)
          : [mine.pop()];
      const isNew = ids[0].startsWith(`${writer}-${at}-`);
      const method = isNew ? "POST" : kind < 8 ? "PATCH" : "DELETE";
      const body = method === "DELETE" ? { ids } : ids.map((id) => ({ id, size }));
      const reply = await admin
        .at(nodes[node].url)
        .send(method, ITEMS, body)
        .catch(() => undefined);
      if (!reply) {
        // Whether it was written is unknown, so nothing is expected of these rows.
        for (const id of ids) acknowledged.delete(id);
        await restarted;
        continue;
      }
      expect(reply.status, reply.text).toBeLessThan(300);
      for (const id of ids) acknowledged.set(id, method === "DELETE" ? undefined : size);
      if (method !== "DELETE") mine.unshift(ids[0]);
      if (++writes === 100) halfway.resolve();
    }
  }
  const restarted = halfway.promise.then(async () => {
    await nodes[0].kill();
    nodes[0] = await start();
  });
  await Promise.all([restarted, ...[1, 2, 3, 4, 5, 6].map(write)]);
  await admin.post(ITEMS, { id: "end", size: 9 });

  const stored = async (filter) =>
    new Map((await admin.get(ITEMS, { filter, limit: 1000 })).map((row) => [row.id, row]));
  const all = await stored();
  expect(all.size).toBeLessThan(1000);
  expect(acknowledged.size).toBeGreaterThan(200);
  for (const [id, size] of acknowledged) expect(all.get(id)?.size, id).toBe(size);
  for (const [at, { copy, cursors }] of (await copies).entries()) {
    const { filter } = readers[at];
    expect(copy).toEqual(await stored(filter));
    expect(cursors).toEqual(
      filter ? [...new Set(cursors)].sort((a, b) => a - b) : cursors.map((_, index) => index + 1),
    );
  }
}, 120_000);

describe.runIf(ON_POSTGRES)("on PostgreSQL", () => {
  test("a transaction that begins first and commits last is not skipped", async () => {
    const server = await ownServer();
    const { slug, items } = await server.collection({});
    const { items: service } = await server.running.core.visits.start(server.admin.headers);
    const [begun, release] = [Promise.withResolvers<void>(), Promise.withResolvers<void>()];
    const feed = await server.admin.subscribe(slug);
    const slow = service.write(slug, async (writing, collection) => {
      await createItems(writing, collection, [{ id: "slow" }], false);
      await writing.log.spill();
      await createItems(writing, collection, [{ id: "slower" }], false);
      begun.resolve();
      await release.promise;
    });
    await begun.promise;
    await server.admin.post(items, { id: "quick" });
    expect(await feed.take(1)).toEqual(["created quick"]);
    release.resolve();
    await slow;
    expect(await (await server.admin.subscribe(slug, { after: feed.lastId })).take(2)).toEqual([
      "created slow",
      "created slower",
    ]);
  });

  test.for([
    ["LISTEN/NOTIFY", {}],
    ["Redis", { REDIS_URL }],
  ])("nodes hear each other through %s", async ([name, env], { skip }) => {
    skip(name === "Redis" && !REDIS_URL, "TEST_REDIS_URL is not set");
    const server = await ownServer(env);
    const second = await server.startNode();
    onTestFinished(() => second.close());
    // Longer than one notification holds, and unlike a wake-up it cannot arrive by polling.
    const payload = { text: "😀".repeat(5000) };
    const topic = crypto.randomUUID();
    const heard = new Promise((resolve) => second.core.bus.subscribe(topic, resolve));
    await server.running.core.bus.publish(topic, payload);
    expect(await heard).toEqual(payload);

    const { slug, items, definition, graphql } = await server.collection({});
    const member = await server.member(await server.role({ collection: slug, action: "read" }));
    const there = member.at(second.url);
    const feed = await there.subscribe(slug);
    await server.admin.post(`${definition}/fields`, { name: "title", type: "text" });
    await server.admin.post(items, { id: "a", title: "x" });
    expect(await there.query(`{ rows: ${graphql.list} { title } }`)).toEqual({ rows: [{ title: "x" }] });
    expect(await feed.take(1)).toEqual(["created a"]);
    await member.send("POST", "/api/auth/sign-out", {});
    expect(await there.refusal("GET", items)).toBe("401 UNAUTHENTICATED sign_in_required");
    expect(await feed.take(1)).toEqual(["closed"]);
  });
});
