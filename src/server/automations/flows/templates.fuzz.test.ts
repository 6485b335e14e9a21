import * as fc from "fast-check";
import { expect, test } from "vitest";
import { fillTemplate, mapPaths, parseTemplate, pathsIn } from "../../../domain/flows/template.ts";
import { furnishWorkspace } from "../../testing/furnish-workspace.ts";
import { BOOKS } from "../../testing/furnished-collections.ts";
import { awkwardText, Probe, sample } from "../../testing/fuzzing.ts";
import { ownServer } from "../../testing/test-server.ts";
import { ALLOW_RECEIVER, eventually, startReceiver } from "../testing/receiver.ts";

const FIELDS = BOOKS.fields.map(({ name }) => name);
const start = fc.constantFrom(
  ...FIELDS.map((name) => `row.${name}`),
  "row",
  "row.details",
  "row.details.z",
  "row.details.odd",
  "row.author.mentor",
  "previous.title",
  "user.name",
  "steps.call",
  "steps.call.body",
  "steps.call.body.odd",
  "now",
  "today",
  "event",
);
const segment = fc.constantFrom("", "", "", "", ".0", ".-1", ".name", ".length", ".__proto__", ".constructor", ".");
const path = fc.tuple(start, segment).map((parts) => `{{ ${parts.join("")} }}`);
const noise = fc.oneof(awkwardText, fc.constantFrom("{{", "}}", "\\{{", "{", "\\", "$&", " "));
const template = fc.array(fc.oneof({ arbitrary: path, weight: 3 }, noise), { minLength: 1, maxLength: 3 });

test("a template's paths are read once each, and what they give is never read as a template", async () => {
  for (const parts of await sample(fc.array(fc.oneof(path, noise)), 1000)) {
    const text = parts.join("");
    const read: string[] = [];
    fillTemplate(text, (asked) => `{{ row.n${read.push(asked)} }}`);
    expect(read).toEqual(pathsIn(text));
    expect(mapPaths(text, (same) => same)).toBe(text);
    if (parseTemplate(text)) expect(pathsIn(mapPaths(text, () => "$1"))).toEqual(read.map(() => "$1"));
  }
});

test("a flow is refused when it is saved, or runs to an end that has a reason", async () => {
  const receiver = await startReceiver();
  const server = await ownServer(ALLOW_RECEIVER);
  const { admin } = server;
  await furnishWorkspace(server, receiver.url);
  receiver.answer = (response) => response.end('{"odd": "\\u0000\\ud800\\r\\n", "__proto__": 1e999}');
  await admin.patch("/api/items/books/snow", { details: { z: [1e308], odd: "\ud800\r\n\0" } });
  const probe = new Probe(server);

  // The template goes after the slash, so every request still goes to the test's own receiver.
  const url = `${receiver.url}/`;
  const uses = [
    (text, field) => ({ type: "update", collection: "books", id: "bare", values: { [field]: text } }),
    (text) => ({ type: "update", collection: "books", id: text, values: { pages: 1 } }),
    (text) => ({ type: "condition", value: text, filter: { number: { _gt: 1 } } }),
    (text) => ({ type: "notify", to: text, message: "Hello" }),
    (text) => ({ type: "notify", to: "admin@example.com", message: text }),
    (text) => ({ type: "request", url: url + text }),
    (text) => ({ type: "request", url, headers: { "x-text": text } }),
    (text) => ({ type: "request", url, headers: { "content-type": "application/x-www-form-urlencoded" }, body: text }),
  ];
  const cases = fc.tuple(template, fc.constantFrom(...uses), fc.constantFrom(...FIELDS));
  const statuses = new Set();
  for (const [parts, use, field] of await sample(cases, 120)) {
    const steps = [{ type: "request", key: "call", url }, use(parts.join(""), field)];
    const trigger = { type: "row", collection: "books", events: ["deleted", "updated"], filter: { id: { _eq: "-" } } };
    const { json } = await probe.send(admin, "POST", "/api/flows", { name: "Flow", trigger, steps });
    if (!json.data) continue;
    const flow = `/api/flows/${json.data.id}`;
    const { id } = await admin.post(`${flow}/runs`, { rowId: "snow" });
    await eventually(async () => {
      const { status } = await admin.get(`${flow}/runs/${id}`);
      expect(status, JSON.stringify(steps[1])).not.toBe("pending");
      statuses.add(status);
    });
    await probe.send(admin, "DELETE", flow, steps[1]);
  }
  probe.expectNoFailure();
  expect([...statuses].sort()).toEqual(["failed", "stopped", "succeeded"]);
}, 300_000);
