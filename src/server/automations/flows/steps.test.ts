import { expect, test } from "vitest";
import { useServer } from "../../testing/test-server.ts";
import { makeFlow, onRows } from "../testing/flows.ts";
import { ALLOW_RECEIVER, startReceiver, withStatus } from "../testing/receiver.ts";

const server = useServer(ALLOW_RECEIVER);

test("steps run in order, reading the row, its relations, its author and earlier results", async () => {
  const { admin } = server;
  const receiver = await startReceiver(withStatus(201, '{"quotes": [{"price": "12.5"}]}'));
  const people = await server.collection({ name: "text" });
  const notes = await server.collection({ text: "text", price: "number", day: "date", seen: "boolean" });
  const orders = await server.collection({ count: "integer", by: { type: "relation", to: people.slug }, note: "text" });
  const flow = await makeFlow(
    admin,
    onRows(orders.slug),
    { type: "condition", filter: { count: { _gt: 1 } } },
    { type: "request", key: "quote", url: `${receiver.url}/for/{{ row.by.name }}`, body: { n: "{{row.count}}" } },
    { type: "condition", value: "{{ steps.quote.body.quotes.0.price }}", filter: { number: { _lt: 100 } } },
    {
      type: "create",
      key: "note",
      collection: notes.slug,
      values: {
        text: "{{ user.email }}: {{ row.count }}{{ steps.quote.body.constructor }}",
        price: "{{ steps.quote.body.quotes.0.price }}",
        day: "{{ today }}",
        seen: true,
      },
    },
    { type: "update", collection: orders.slug, id: "{{ row.id }}", values: { note: "{{ steps.note.id }}" } },
  );
  await admin.post(people.items, { id: "p", name: "A/B & ü?" });
  await admin.post(orders.items, [{ count: 1 }, { id: "o", count: 3, by: "p" }]);

  const [small, large] = await flow.runs(2);
  expect(small).toMatchObject({ status: "stopped", steps: [{ key: "step1", status: "stopped" }] });
  expect(large).toMatchObject({ status: "succeeded", event: "created", collection: orders.slug, rowId: "o", depth: 1 });
  expect(large.steps).toMatchObject([{}, { output: { status: 201 } }, { input: { value: "12.5" } }, {}, {}]);
  expect(receiver.requests).toMatchObject([{ method: "POST", url: "/for/A%2FB%20%26%20%C3%BC%3F", body: '{"n":3}' }]);
  const [note] = await admin.get(notes.items);
  expect(note).toMatchObject({
    text: "admin@example.com: 3",
    price: 12.5,
    seen: true,
    day: expect.stringMatching(/^\d{4}-/),
  });
  expect((await admin.get(`${orders.items}/o`)).note).toBe(note.id);
});

test("a failed step ends the run with its reason, and a retry goes on from that step", async () => {
  const receiver = await startReceiver(withStatus(500));
  const [things, notes] = [await server.collection({}), await server.collection({})];
  const create = { type: "create", collection: notes.slug, values: {} };
  const request = { type: "request", url: receiver.url, headers: { Authorization: "Bearer hush" } };
  const flow = await makeFlow(server.admin, onRows(things.slug), create, request, create);
  await server.admin.post(things.items, {});
  const [failed] = await flow.runs(1);
  expect(failed).toMatchObject({
    status: "failed",
    problems: [{ reason: "error_status" }],
    steps: [{}, { status: "failed" }],
  });
  expect(JSON.stringify(failed)).not.toContain("hush");

  receiver.answer = withStatus(200);
  await server.admin.post(`${flow.path}/runs/${failed.id}/retry`);
  expect(await flow.runs(1)).toMatchObject([{ status: "succeeded", problems: [] }]);
  expect(await server.admin.get(notes.items)).toHaveLength(2);
  const sent = { authorization: "Bearer hush", "idempotency-key": `${failed.id}.step2` };
  expect(receiver.requests.map(({ headers }) => headers)).toMatchObject([sent, sent]);
  expect(await server.admin.refusal("POST", `${flow.path}/runs/${failed.id}/retry`)).toBe(
    "409 CONFLICT not_repeatable",
  );
});

test("a value that does not fit its field is refused like anyone's", async () => {
  const things = await server.collection({ title: "text", count: "integer" });
  const update = { type: "update", collection: things.slug, id: "{{ row.id }}", values: { count: "{{ row.title }}" } };
  const flow = await makeFlow(server.admin, onRows(things.slug), update);
  await server.admin.post(things.items, [{ title: "many" }, { title: "7" }]);
  expect(await flow.runs(2)).toMatchObject([
    { status: "failed", problems: [{ field: "count", reason: "wrong_type" }] },
    { status: "succeeded", steps: [{ output: { count: 7 } }] },
  ]);
});

test("a localized field is read and written in the default language, and filters see it so", async () => {
  const things = await server.collection({ title: { type: "text", localized: true } });
  const update = { type: "update", collection: things.slug, id: "{{ row.id }}", values: { title: "{{ row.title }}!" } };
  const flow = await makeFlow(
    server.admin,
    onRows(things.slug, ["created"], { filter: { title: { _eq: "Hi" } } }),
    update,
  );
  await server.admin.post(things.items, { id: "a", title: { en: "Hi", fr: "Salut" } });
  await flow.runs(1);
  expect((await server.admin.get(`${things.items}/a`, { locale: "*" })).title).toEqual({ en: "Hi!", fr: "Salut" });
});

test("a row's text stays text in a request", async () => {
  const receiver = await startReceiver(withStatus(404, "x".repeat(70_000)));
  const things = await server.collection({ title: "text", tag: "text", part: "text" });
  const request = (type: string, body: string) => ({
    type: "request",
    url: `${receiver.url}/a/{{ row.part }}/b`,
    headers: { "Content-Type": type, "X-Tag": "{{ row.tag }}" },
    body,
    anyStatus: true,
  });
  const flow = await makeFlow(
    server.admin,
    onRows(things.slug),
    request("application/json", '{"title": "{{ row.title }}"}'),
    request("application/x-www-form-urlencoded", "title={{ row.title }}"),
    request("text/xml", "<t>{{ row.title }}</t>"),
    { type: "condition", value: "{{ steps.step1.status }}", filter: { number: { _eq: 404 } } },
    { type: "condition", value: "{{ steps.step1.body }}" },
  );
  await server.admin.post(things.items, [{ title: '"&<' }, { tag: "a\r\nb: c" }, { part: ".." }]);
  const reasons = (await flow.runs(3)).map(({ problems, steps }) => `${steps.length} ${problems[0].reason}`);
  expect(reasons).toEqual(["5 response_too_large", "1 invalid_header", "1 invalid_url"]);
  expect(receiver.requests.map(({ body }) => body)).toEqual([
    '{"title": "\\"&<"}',
    "title=%22%26%3C",
    "<t>&#34;&#38;&#60;</t>",
  ]);
});

test("a user is notified, unless the row is hidden from them", async () => {
  const tasks = await server.collection({ title: "text", assignee: "text" });
  const reader = await server.member(await server.role({ collection: tasks.slug, action: "read" }));
  const outsider = await server.member();
  const notify = { type: "notify", to: "{{ row.assignee }}", message: "New: {{ row.title }}" };
  const flow = await makeFlow(server.admin, onRows(tasks.slug), notify);
  const assignees = [reader.email.toUpperCase(), outsider.id, "nobody@example.com"];
  await server.admin.post(
    tasks.items,
    assignees.map((assignee) => ({ title: "Paint", assignee })),
  );
  expect(await flow.runs(3)).toMatchObject([
    { steps: [{ output: { told: true } }] },
    { steps: [{ output: { told: false } }] },
    { problems: [{ reason: "recipient_not_found" }] },
  ]);
  expect(await reader.get("/api/inbox")).toMatchObject([{ kind: "flow", text: "New: Paint" }]);
  expect(await outsider.get("/api/inbox")).toEqual([]);
});
