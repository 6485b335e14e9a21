import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { useServer } from "../../testing/test-server.ts";
import { makeFlow, onRows } from "../testing/flows.ts";

const server = useServer();

test("a flow that could not work is refused, with the place and the reason", async () => {
  const { slug } = await server.collection({ title: { type: "text", required: true }, count: "integer" });
  const pass = { type: "condition", value: "x" };
  const create = (values: object) => ({ type: "create", collection: slug, values: { title: "x", ...values } });
  const request = (more: object) => ({ type: "request", url: "https://example.invalid/", ...more });
  const daily = { type: "schedule", cron: "0 9 * * *" };
  const cases: [object, string][] = [
    [{ steps: [] }, "steps:required"],
    [{ steps: Array(21).fill(pass) }, "steps:too_many_steps"],
    [{ steps: [{ type: "script" }] }, "steps.0.type:invalid_value"],
    [{ steps: [pass, { ...pass, key: "step1" }] }, "steps.1.key:not_unique"],
    [{ trigger: onRows("typo") }, "trigger.collection:collection_not_found"],
    [{ trigger: onRows(slug, ["created"], { filter: { typo: { _eq: 1 } } }) }, "trigger.filter:unknown_field"],
    [{ trigger: { ...daily, cron: "daily" } }, "trigger.cron:invalid_schedule"],
    [{ trigger: { ...daily, timezone: "Mars" } }, "trigger.timezone:invalid_timezone"],
    [{ trigger: daily, steps: [{ type: "condition" }] }, "steps.0.value:no_trigger_row"],
    [{ trigger: daily, steps: [create({ title: "{{ row.id }}" })] }, "steps.0.values.title:unknown_reference"],
    [{ steps: [create({ title: "{{ row.title.length }}" })] }, "steps.0.values.title:unknown_reference"],
    [{ steps: [create({ title: "{{ steps.step1.id }}" })] }, "steps.0.values.title:unknown_reference"],
    [{ steps: [create({ title: "{{ 1 + 1 }}" })] }, "steps.0.values.title:invalid_template"],
    [{ steps: [create({ title: undefined })] }, "steps.0.values.title:required"],
    [{ steps: [create({ count: "many" })] }, "steps.0.values.count:wrong_type"],
    [{ steps: [create({ typo: 1 })] }, "steps.0.values.typo:unknown_field"],
    [{ steps: [request({ url: "{{ row.title }}" })] }, "steps.0.url:invalid_url"],
    [{ steps: [request({ url: "https://example.invalid{{ row.title }}" })] }, "steps.0.url:invalid_url"],
    [{ steps: [request({ url: "http://localhost/" })] }, "steps.0.url:address_refused"],
    [{ steps: [request({ headers: { Host: "other" } })] }, "steps.0.headers:invalid_header"],
  ];
  for (const [given, problem] of cases) {
    const flow = { name: "Flow", enabled: false, trigger: onRows(slug), steps: [pass], ...given };
    expect(await server.admin.refusal("POST", "/api/flows", flow)).toBe(`422 VALIDATION ${problem}`);
  }
});

test("a flow follows renames, and holds on to what it uses", async () => {
  const { admin } = server;
  const people = await server.collection({ name: "text" });
  const posts = await server.collection({ name: "text", spare: "text", by: { type: "relation", to: people.slug } });
  const flow = await makeFlow(
    admin,
    onRows(posts.slug, ["created"], { filter: { "by.name": { _neq: "Nobody" } }, fields: ["name"] }),
    { type: "condition", filter: { name: { _null: false } } },
    { type: "create", key: "copy", collection: people.slug, values: { name: "name: {{row.name}} {{ row.by.name }}" } },
    { type: "condition", value: "{{ steps.copy.name }}" },
  );
  await admin.patch(`${people.definition}/fields/name`, { name: "alias" });
  await admin.patch(`${posts.definition}/fields/name`, { name: "title" });
  await admin.patch(people.definition, { slug: "authors" });
  expect(await admin.get(flow.path)).toMatchObject({
    trigger: { filter: { "by.alias": { _neq: "Nobody" } }, fields: ["title"] },
    steps: [
      { filter: { title: { _null: false } } },
      { collection: "authors", values: { alias: "name: {{row.title}} {{ row.by.alias }}" } },
      { value: "{{ steps.copy.alias }}" },
    ],
  });
  await admin.post("/api/items/authors", { id: "a", alias: "Author" });
  await admin.post(posts.items, { title: "Post", by: "a" });
  expect((await flow.runs(1))[0].steps[2].input.value).toBe("name: Post Author");

  for (const path of [`${posts.definition}/fields/title`, posts.definition]) {
    expect(await admin.refusal("DELETE", path)).toBe("409 CONFLICT used_by_flow");
  }
  await admin.delete(`${posts.definition}/fields/spare`);
});

test("a flow that is off sees nothing, then or later", async () => {
  const { slug, items } = await server.collection({});
  const flow = await makeFlow(server.admin, onRows(slug), { type: "condition" });
  await server.admin.patch(flow.path, { enabled: false });
  await server.admin.post(items, { id: "while-off" });
  expect(await server.admin.refusal("POST", `${flow.path}/runs`, { rowId: "while-off" })).toBe(
    "409 CONFLICT automation_off",
  );
  await server.admin.patch(flow.path, { enabled: true });
  await server.admin.post(items, { id: "after" });
  expect(await flow.runs(1)).toMatchObject([{ rowId: "after" }]);
});

test("the manual's example is a flow that can be saved", async () => {
  const manual = readFileSync(new URL("../../../../docs/automations.md", import.meta.url), "utf8");
  const example = JSON.parse(/## Flows.*?```json(.*?)```/s.exec(manual)![1]!);
  const customers = await server.collection({ name: "text" });
  await server.collection({ total: "number", customer: { type: "relation", to: customers.slug } }, { slug: "orders" });
  await server.collection({ title: "text" }, { slug: "tasks" });
  expect(await server.admin.post("/api/flows", { ...example, enabled: false })).toMatchObject(example);
});
