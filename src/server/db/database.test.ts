import { once } from "node:events";
import { readFileSync } from "node:fs";
import { connect, createServer } from "node:net";
import { expect, onTestFinished, test, vi } from "vitest";
import { ON_POSTGRES } from "../testing/test-database.ts";
import { ownServer } from "../testing/test-server.ts";
import { connectDatabase } from "./database.ts";
import { FORMAT_VERSION, formatVersionOf } from "./migrate.ts";
import { sqliteFileIn } from "./sqlite/connect.ts";

test("a database from a newer release is refused untouched", async () => {
  const server = await ownServer();
  const { database, config } = server.running.core;
  await database.kysely
    .insertInto("dragoman_migrations")
    .values({ version: FORMAT_VERSION + 1, appliedAt: "" })
    .execute();
  await server.running.close();
  const bytes = () => (ON_POSTGRES ? undefined : readFileSync(sqliteFileIn(config.dataDir)).toString("base64"));
  const before = bytes();
  await expect(server.startNode()).rejects.toThrow(/^This database was written by a newer release/);
  expect(bytes()).toBe(before);
  const direct = await connectDatabase(config);
  expect(await formatVersionOf(direct).finally(() => direct.close())).toBe(FORMAT_VERSION + 1);
});

test.runIf(ON_POSTGRES)("a lost database gives UNAVAILABLE, and the server and its streams recover", async () => {
  const server = await ownServer();
  const real = new URL(server.env.DATABASE_URL);
  const sockets = new Set();
  let down = false;
  const relay = createServer((near) => {
    if (down) return near.destroy();
    const far = connect(Number(real.port || 5432), real.hostname);
    for (const socket of [near, far]) sockets.add(socket.on("error", () => {}));
    near.pipe(far).pipe(near);
  }).listen(0, "127.0.0.1");
  await once(relay, "listening");
  onTestFinished(() => void relay.close());
  await server.restart({
    DATABASE_URL: Object.assign(new URL(real), { host: `127.0.0.1:${relay.address().port}` }).href,
  });
  const { slug, items, graphql } = await server.collection({});
  const feed = await server.admin.subscribe(slug);

  down = true;
  for (const socket of sockets) socket.destroy();
  expect(await server.admin.refusal("POST", items, {})).toBe("503 UNAVAILABLE database_unavailable");
  expect(await server.admin.graphqlRefusal(`{ ${graphql.list} { id } }`)).toBe("UNAVAILABLE database_unavailable");
  expect((await server.anonymous.send("GET", "/api/health")).status).toBe(503);

  down = false;
  await vi.waitFor(async () => expect((await server.anonymous.send("GET", "/api/health")).status).toBe(200), 10_000);
  await server.admin.post(items, { id: "back" });
  expect(await feed.take(1)).toEqual(["created back"]);
});
