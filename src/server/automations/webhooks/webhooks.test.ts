import { Webhook } from "standardwebhooks";
import { expect, onTestFinished, test } from "vitest";
import { useServer } from "../../testing/test-server.ts";
import { KEPT_PER_STATUS, MAX_PENDING } from "../automation-log.ts";
import { ALLOW_RECEIVER, eventually, never, type Received, startReceiver, withStatus } from "../testing/receiver.ts";

const server = useServer(ALLOW_RECEIVER);

async function hook(url: string, ...events: string[]) {
  const { id, secret } = await server.admin.post("/api/webhooks", { name: "Hook", url, events });
  const path = `/api/webhooks/${id}`;
  onTestFinished(async () => {
    await server.admin.send("DELETE", path);
  });
  const log = (query = {}) => server.admin.get(`${path}/deliveries`, query);
  const settled = (status: string) => eventually(async () => expect((await log())[0].status).toBe(status));
  return { id, path, secret: secret as string, log, settled };
}

async function hooked(answer = withStatus(200)) {
  const receiver = await startReceiver(answer);
  const things = await server.collection({ title: "text" });
  return { receiver, ...things, ...(await hook(receiver.url, `items:${things.slug}:*`)) };
}

const verify = (secret: string, { body, headers }: Received) =>
  new Webhook(secret).verify(body, headers as Record<string, string>);

test("writes by REST and GraphQL arrive in order, and the reference library accepts their signatures", async () => {
  const { receiver, slug, items, graphql, secret, path } = await hooked();
  const created = await server.admin.post(items, { id: "a", title: "Grüße 🌍" });
  await server.admin.query(`mutation { ${graphql.update}(id: "a", data: {title: "Two"}) { id } }`);
  await server.admin.delete(`${items}/a`);
  await receiver.nth(3);
  const channel = `items:${slug}`;
  expect(receiver.requests.map((request) => verify(secret, request))).toEqual([
    { channel, event: "created", data: created },
    { channel, event: "updated", data: { ...created, title: "Two", updatedAt: expect.any(String) } },
    { channel, event: "deleted", data: { id: "a" } },
  ]);
  expect(() => verify(secret, { ...receiver.requests[0]!, body: "{}" })).toThrow("signature");
  for (const each of [path, "/api/webhooks"]) expect((await server.admin.send("GET", each)).text).not.toContain(secret);
});

test("only the events asked for are sent, and none from before it was made or while it was off", async () => {
  const receiver = await startReceiver();
  const [one, other] = [await server.collection({}), await server.collection({})];
  await server.admin.post(one.items, { id: "early" });
  const { path } = await hook(receiver.url, `items:${one.slug}:created`, "*:*:deleted");
  await server.admin.post(other.items, { id: "a" });
  await server.admin.patch(`${one.items}/early`, {});
  await server.admin.delete(`${other.items}/a`);
  await eventually(async () => expect((await server.admin.get(path)).lastStatus).toBe("succeeded"));
  await server.admin.patch(path, { enabled: false });
  await server.admin.post(one.items, { id: "while-off" });
  await server.admin.patch(path, { enabled: true });
  await server.admin.post(one.items, { id: "b" });
  await receiver.nth(2);
  expect(receiver.bodies().map(({ event, data }) => `${event} ${data.id}`)).toEqual(["deleted a", "created b"]);
});

test("a failure is retried under the same id, logged with its reason, and can be resent", async () => {
  const { receiver, items, path, log, settled, secret } = await hooked(withStatus(503, "Busy\0"));
  await server.admin.post(items, { id: "a" });
  const first = await receiver.nth(1);
  receiver.answer = withStatus(204);
  await settled("succeeded");
  const [delivery] = await log();
  expect(delivery).toMatchObject({
    id: first.headers["webhook-id"],
    event: "created",
    rowId: "a",
    nextAttemptAt: null,
  });
  expect(delivery.attempts).toMatchObject([
    { status: 503, response: "Busy\0", problem: { reason: "error_status", params: { status: 503 } } },
    { status: 204 },
  ]);
  expect((await server.admin.get(`${path}/deliveries/${delivery.id}`)).body).toBe(first.body);

  await server.admin.post(`${path}/deliveries/${delivery.id}/resend`);
  const third = await receiver.nth(3);
  expect(third.headers["webhook-id"]).toBe(delivery.id);
  expect(verify(secret, third)).toEqual(JSON.parse(first.body));
});

test("a receiver that never answers delays no other", async () => {
  const { receiver: dead, slug, items, log } = await hooked(never);
  const live = await startReceiver();
  await hook(live.url, `items:${slug}:*`);
  await server.admin.post(items, Array(50).fill({}));
  await Promise.all([live.nth(50), dead.nth(1)]);
  expect((await log()).flatMap(({ attempts }: { attempts: unknown[] }) => attempts)).toEqual([]);
});

test("410 Gone switches the webhook off, and what failed can be sent again once it is on", async () => {
  const { receiver, items, path, settled } = await hooked(withStatus(410));
  await server.admin.post(items, {});
  await settled("failed");
  expect((await server.admin.get(path)).enabled).toBe(false);
  expect(await server.admin.refusal("POST", `${path}/resend`)).toBe("409 CONFLICT automation_off");
  receiver.answer = withStatus(200);
  await server.admin.patch(path, { enabled: true });
  expect(await server.admin.post(`${path}/resend`)).toEqual({ count: 1 });
  await settled("succeeded");
});

test("the test button says at once how it went, and a new secret signs beside the old", async () => {
  const { receiver, path, secret, log } = await hooked(withStatus(500));
  expect(await server.admin.post(`${path}/test`)).toMatchObject({ status: "failed", attempts: [{ status: 500 }] });
  receiver.answer = withStatus(200);
  const renewed = await server.admin.post(`${path}/secret`);
  expect(await server.admin.post(`${path}/test`)).toMatchObject({ status: "succeeded" });
  expect(renewed.secret).not.toBe(secret);
  for (const each of [secret, renewed.secret])
    expect(verify(each, receiver.requests[1]!)).toMatchObject({ event: "test" });
  const [newest] = await log({ limit: 1 });
  expect(await log({ before: newest.id })).toEqual(await log({ status: "failed" }));
});

test("a flood waits in the change log while the receiver is down, arrives whole, and leaves a bounded log", async () => {
  const { receiver, items, path, id } = await hooked(withStatus(503, "", { "retry-after": "3600" }));
  const count = async (status: "pending" | "succeeded") => {
    const deliveries = server.running.core.database.kysely.selectFrom("dragoman_deliveries").select("id");
    return (await deliveries.where("automationId", "=", id).where("status", "=", status).execute()).length;
  };
  for (const size of [1000, 400]) await server.admin.post(items, Array(size).fill({}));
  await receiver.nth(MAX_PENDING);
  await server.admin.post(`${path}/test`);
  expect(await count("pending")).toBeLessThan(1400);

  const healthy = await startReceiver();
  await server.admin.patch(path, { url: healthy.url });
  await healthy.nth(1400);
  expect(new Set(healthy.bodies().map(({ data }) => data.id)).size).toBe(1400);
  await eventually(async () =>
    expect([await count("pending"), await count("succeeded")]).toEqual([0, KEPT_PER_STATUS]),
  );
});

test("patterns follow a renamed collection and forget a deleted one, with its deliveries", async () => {
  const { receiver, slug, definition, path, log, settled } = await hooked();
  await server.admin.patch(definition, { slug: `${slug}_new` });
  await server.admin.post(`/api/items/${slug}_new`, {});
  await settled("succeeded");
  expect(receiver.bodies()[0].channel).toBe(`items:${slug}_new`);
  await server.admin.delete(`${definition}_new`);
  expect([(await server.admin.get(path)).events, await log()]).toEqual([[], []]);
});

test("bad definitions and other callers are refused", async () => {
  const { receiver, path } = await hooked();
  const good = { name: "Hook", url: receiver.url, events: ["items:*:*"], enabled: false };
  const refusal = (given: object) => server.admin.refusal("POST", "/api/webhooks", { ...good, ...given });
  expect(await refusal({ url: `http://localhost:${receiver.port}` })).toBe("422 VALIDATION url:address_refused");
  expect(await refusal({ url: "mailto:admin@example.com" })).toBe("422 VALIDATION url:invalid_url");
  expect(await refusal({ events: [] })).toBe("422 VALIDATION events:required");
  expect(await refusal({ events: ["items:*:made"] })).toBe("422 VALIDATION events.0:invalid_event_pattern");
  expect(await refusal({ events: ["items:typo:*"] })).toBe("422 VALIDATION events:collection_not_found");
  expect(await server.admin.refusal("GET", "/api/webhooks/none%00")).toBe("404 NOT_FOUND automation_not_found");

  const member = await server.member();
  const routes = [
    `GET /api/webhooks`,
    `POST /api/webhooks`,
    ...["GET", "PATCH", "DELETE"].map((verb) => `${verb} ${path}`),
  ];
  routes.push(
    ...["test", "secret", "resend", "deliveries/x/resend"].map((end) => `POST ${path}/${end}`),
    `GET ${path}/deliveries`,
  );
  for (const [method = "", url = ""] of routes.map((route) => route.split(" "))) {
    expect(await member.refusal(method, url), url).toBe("403 FORBIDDEN admin_only");
  }
});
