import { expect, test } from "vitest";
import { useServer } from "../../testing/test-server.ts";
import { makeFlow, onRows } from "../testing/flows.ts";
import { nextRunAfter } from "./schedule.ts";

const server = useServer({ DRAGOMAN_MAX_FLOW_DEPTH: "3" });
const show = (value: string) => ({ type: "condition", value });

test("a row trigger goes by its events, its filter and the fields that it watches", async () => {
  const { admin } = server;
  const { slug, items } = await server.collection({ state: "text", title: "text" });
  const trigger = onRows(slug, ["updated", "deleted"], { filter: { state: { _eq: "done" } }, fields: ["state"] });
  const flow = await makeFlow(admin, trigger, show("{{ event }} {{ previous.state }} {{ row.state }}"));
  await admin.post(items, { id: "a", state: "done" });
  for (const patch of [{ state: "open" }, { state: "done" }, { title: "Other" }])
    await admin.patch(`${items}/a`, patch);
  await admin.delete(`${items}/a`);
  expect((await flow.runs(2)).map(({ steps }) => steps[0].input.value)).toEqual([
    "updated open done",
    "deleted done done",
  ]);
});

test("a flow that sets itself off stops at the depth, and says so", async () => {
  const { slug, items } = await server.collection({ title: "text" });
  const create = { type: "create", collection: slug, values: { title: "{{ row.title }}+" } };
  const flow = await makeFlow(server.admin, onRows(slug), create);
  await server.admin.post(items, { title: "a" });
  const runs = await flow.runs(4);
  expect(runs.map(({ depth, status }) => `${depth} ${status}`)).toEqual([
    "1 succeeded",
    "2 succeeded",
    "3 succeeded",
    "4 failed",
  ]);
  expect(runs[3].problems).toEqual([{ reason: "flow_too_deep", params: { max: 3 } }]);
  expect(await server.admin.get(items, { fields: "title", sort: "title" })).toEqual(
    ["a", "a+", "a++", "a+++"].map((title) => ({ title })),
  );
});

test("an update that changes nothing is not written, so such a loop ends by itself", async () => {
  const { slug, items } = await server.collection({ seen: "boolean" });
  const update = { type: "update", collection: slug, id: "{{ row.id }}", values: { seen: true } };
  const flow = await makeFlow(server.admin, onRows(slug, ["created", "updated"]), update);
  await server.admin.post(items, { id: "a" });
  const [first, second] = await flow.runs(2);
  expect(second.steps[0].output).toEqual(first.steps[0].output);
});

test("a schedule missed while the server was down runs once, then waits for its next time", async () => {
  const flow = await makeFlow(server.admin, { type: "schedule", cron: "0 0 29 2 *" }, show("{{ event }}"));
  const { nextRunAt, trigger } = await server.admin.get(flow.path);
  expect([nextRunAt.slice(4), trigger.timezone]).toEqual(["-02-29T00:00:00.000Z", "UTC"]);
  const { kysely } = server.running.core.database;
  await kysely
    .updateTable("dragoman_flows")
    .set({ nextRunAt: "2016-02-29T00:00:00.000Z" })
    .where("id", "=", flow.id)
    .execute();
  await server.restart();
  expect(await flow.runs(1)).toMatchObject([{ event: "schedule", status: "succeeded" }]);
  expect((await server.admin.get(flow.path)).nextRunAt).toBe(nextRunAt);
  await server.admin.post(`${flow.path}/runs`);
  expect((await flow.runs(2))[1].event).toBe("manual");
});

test.each([
  ["0 9 * * *", "2026-03-28T08:00:00Z", "2026-03-29T07:00:00.000Z"],
  ["30 2 * * *", "2026-03-28T12:00:00Z", "2026-03-29T01:00:00.000Z"],
  ["30 2 * * *", "2026-10-25T00:30:00Z", "2026-10-26T01:30:00.000Z"],
  ["0 0 31 2 *", "2026-01-01T00:00:00Z", undefined],
  ["* * * * * *", "2026-01-01T00:00:00Z", undefined],
  ["2030-01-01T00:00:00", "2026-01-01T00:00:00Z", undefined],
])("in Berlin, %s after %s is %s", (cron, after, next) => {
  expect(nextRunAfter({ type: "schedule", cron, timezone: "Europe/Berlin" }, new Date(after))).toBe(next);
});

test("a button is for its roles, on rows that they may read and that match", async () => {
  const { slug, items } = await server.collection({ open: "boolean", state: "text", secret: "text" });
  const read = { collection: slug, action: "read", condition: { open: { _eq: true } }, fields: ["state"] };
  const roleId = await server.role(read);
  const [member, colleague] = [await server.member(roleId), await server.member(roleId)];
  const mereReader = await server.member(await server.role(read));
  const button = (filter: object) => ({ type: "button", collection: slug, roleIds: [roleId], filter });
  const update = {
    type: "update",
    collection: slug,
    id: "{{ row.id }}",
    values: { state: "{{ user.email }}", secret: "{{ row.secret }}!" },
  };
  const flow = await makeFlow(server.admin, button({ state: { _null: true } }), update);
  await makeFlow(server.admin, button({ secret: { _eq: "hush" } }), update);
  await server.admin.post(items, [
    { id: "a", open: true, secret: "hush" },
    { id: "hidden" },
    { id: "done", open: true, state: "x" },
  ]);

  expect(await member.get(`/api/flow-buttons/${slug}/a`)).toEqual([{ id: flow.id, name: "Flow" }]);
  expect(await server.admin.get(`/api/flow-buttons/${slug}/a`)).toHaveLength(2);
  for (const [caller, rowId] of [
    [member, "hidden"],
    [member, "done"],
    [member, "none"],
    [mereReader, "a"],
  ] as const) {
    expect(await caller.get(`/api/flow-buttons/${slug}/${rowId}`)).toEqual([]);
    expect(await caller.refusal("POST", `${flow.path}/runs`, { rowId })).toBe("404 NOT_FOUND row_not_found");
  }
  expect(await server.anonymous.refusal("POST", `${flow.path}/runs`, { rowId: "a" })).toBe(
    "401 UNAUTHENTICATED sign_in_required",
  );

  const { id } = await member.post(`${flow.path}/runs`, { rowId: "a" });
  await flow.runs(1);
  expect(await server.admin.get(`${items}/a`)).toMatchObject({ state: member.email, secret: "hush!" });
  expect(await member.get(`${flow.path}/runs/${id}`)).toEqual({ id, status: "succeeded" });
  expect(await colleague.refusal("GET", `${flow.path}/runs/${id}`)).toBe("404 NOT_FOUND automation_not_found");
  for (const path of ["/api/flows", flow.path, `${flow.path}/runs`]) {
    expect(await member.refusal("GET", path)).toBe("403 FORBIDDEN admin_only");
  }
});
