import { Webhook } from "standardwebhooks";
import { expect, onTestFinished, test } from "vitest";
import { readConfig } from "../config.ts";
import { openCore } from "../core.ts";
import { Access } from "../access/access.ts";
import { SYSTEM } from "../access/caller.ts";
import { pruneLog } from "../feed/prune-log.ts";
import { Items } from "../items/items.ts";
import { startServerProcess } from "../testing/server-process.ts";
import { ON_POSTGRES } from "../testing/test-database.ts";
import { ownServer, type TestServer } from "../testing/test-server.ts";
import { onRows } from "./testing/flows.ts";
import { ALLOW_RECEIVER, eventually, never, startReceiver, withStatus } from "./testing/receiver.ts";

/** A webhook, and a flow that writes, calls and writes again, both for each new thing. */
async function automate(server: TestServer) {
  const [hooks, calls] = [await startReceiver(), await startReceiver()];
  const [things, notes] = [await server.collection({}), await server.collection({ text: "text" })];
  const note = (text: string) => ({ type: "create", collection: notes.slug, values: { text: `${text} {{ row.id }}` } });
  const steps = [note("before"), { type: "request", url: calls.url, body: { id: "{{ row.id }}" } }, note("after")];
  const webhook = await server.admin.post("/api/webhooks", {
    name: "Hook",
    url: hooks.url,
    events: [`items:${things.slug}:*`],
  });
  const flow = await server.admin.post("/api/flows", { name: "Flow", trigger: onRows(things.slug), steps });
  const written = async () =>
    (await server.admin.get(notes.items, { limit: 1000, sort: "text" })).map(({ text }: { text: string }) => text);
  return { hooks, calls, things, webhook, flow, written };
}

test("with nothing switched on, nothing watches the log and a write touches no table of ours", async () => {
  const server = await ownServer(ALLOW_RECEIVER);
  const { watcher } = server.running.core;
  expect(watcher.watcherCount).toBe(0);
  const { webhook, flow, things } = await automate(server);
  await eventually(() => expect(watcher.watcherCount).toBe(1));
  await server.admin.delete(`/api/webhooks/${webhook.id}`);
  await server.admin.patch(`/api/flows/${flow.id}`, { enabled: false });
  await eventually(() => expect(watcher.watcherCount).toBe(0));

  await server.restart();
  server.statements.length = 0;
  await server.admin.post(things.items, {});
  await server.admin.get(things.items);
  expect(server.statements.filter((sql) => /dragoman_(webhooks|deliveries|flow)/.test(sql))).toEqual([]);
});

test("a delivery and a run that were pending at a SIGKILL are finished after the restart", async () => {
  const server = await ownServer(ALLOW_RECEIVER);
  const { hooks, calls, things, webhook, written } = await automate(server);
  await server.running.close();
  const doomed = await startServerProcess(server.env);
  hooks.answer = calls.answer = never;
  await server.admin.at(doomed.url).post(things.items, { id: "a" });
  const [cutShort] = await Promise.all([hooks.nth(1), calls.nth(1)]);
  // This one is in the change log alone, since both workers are busy.
  await server.admin.at(doomed.url).post(things.items, { id: "b" });
  await doomed.kill("SIGKILL");

  hooks.answer = calls.answer = withStatus(200);
  await server.restart();
  await eventually(async () => expect(await written()).toEqual(["after a", "after b", "before a", "before b"]));
  await hooks.nth(3);
  expect(hooks.bodies().map(({ data }) => data.id)).toEqual(["a", "a", "b"]);
  const { body, headers } = hooks.requests[1]!;
  expect(headers["webhook-id"]).toBe(cutShort.headers["webhook-id"]);
  expect(new Webhook(webhook.secret).verify(body, headers as Record<string, string>)).toMatchObject({
    event: "created",
  });
});

test.runIf(ON_POSTGRES)("among three nodes one handles each event, also while two of them stop", async () => {
  const server = await ownServer(ALLOW_RECEIVER);
  const others = [await server.startNode(), await server.startNode()];
  onTestFinished(async () => {
    await Promise.all(others.map((node) => node.close()));
  });
  const { hooks, calls, things, written } = await automate(server);
  const nodes = [server.running, ...others];
  await eventually(() => expect(nodes.map(({ core }) => core.watcher.watcherCount)).toEqual([1, 1, 1]));
  const writeAt = (url: string) =>
    Promise.all(Array.from({ length: 10 }, () => server.admin.at(url).post(things.items, {})));

  await Promise.all(nodes.map(({ url }) => writeAt(url)));
  await calls.nth(5);
  await Promise.all(others.map((node) => node.close()));
  await writeAt(server.running.url);
  await eventually(async () => expect(await written()).toHaveLength(80));
  await hooks.nth(40);
  for (const ids of [hooks.bodies().map(({ data }) => data.id), calls.bodies().map(({ id }) => id)]) {
    expect([ids.length, new Set(ids).size]).toEqual([40, 40]);
  }
  expect(new Set(await written()).size).toBe(80);
});

test("changes that were pruned unread are reported, and the rest is handled", async () => {
  const server = await ownServer(ALLOW_RECEIVER);
  const { hooks, things, webhook, flow, written } = await automate(server);
  await server.running.close();
  const core = await openCore(readConfig(server.env));
  const items = new Items(core, Access.of(await core.store.current(), SYSTEM));
  await items.createMany(things.slug, [{}, {}]);
  await pruneLog(core.database, -60_000);
  await items.create(things.slug, { id: "kept" });
  await core.close();

  await server.restart();
  await eventually(async () => expect(await written()).toEqual(["after kept", "before kept"]));
  expect(JSON.parse((await hooks.nth(1)).body).data.id).toBe("kept");
  const problem = { reason: "events_pruned", params: { count: 2 } };
  const failed = (path: string) => server.admin.get(path, { status: "failed" });
  expect(await failed(`/api/webhooks/${webhook.id}/deliveries`)).toMatchObject([
    { event: "gap", attempts: [{ problem }] },
  ]);
  expect(await failed(`/api/flows/${flow.id}/runs`)).toMatchObject([{ event: "gap", problems: [problem] }]);
});

test("a host that is no longer listed is refused when the call is made", async () => {
  const server = await ownServer(ALLOW_RECEIVER);
  const { hooks, webhook } = await automate(server);
  await server.restart({ DRAGOMAN_OUTBOUND_ALLOW: "" });
  const { attempts } = await server.admin.post(`/api/webhooks/${webhook.id}/test`);
  expect([attempts[0].problem.reason, hooks.connections]).toEqual(["address_refused", 0]);
});
