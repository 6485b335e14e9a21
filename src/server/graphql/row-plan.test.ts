import * as fc from "fast-check";
import { parse } from "graphql";
import { expect, test } from "vitest";
import { POOLS, rowOf } from "../testing/arbitraries.ts";
import { useServer } from "../testing/test-server.ts";
import { rowPlanOf } from "./row-plan.ts";
import { Schemas } from "./schemas.ts";

const server = useServer();

test("the row plan and the general executor give the same bytes", async () => {
  const types = {
    ...Object.fromEntries(Object.keys(POOLS).map((type) => [`a_${type}`, type])),
    constructor: "relation",
  };
  const fields = Object.entries(types).map(([name, type]) => ({
    name,
    type,
    to: type === "relation" ? "nodes" : undefined,
    localized: type === "text",
  }));
  await server.admin.post("/api/collections", { slug: "nodes", fields });
  const rows = await fc.sample(rowOf(types), { seed: 1, numRuns: 12 });
  await server.admin.post(
    "/api/items/nodes",
    rows.map((row, at) => ({ ...row, id: `r${at}`, a_text: { en: row.a_text, tr: `tr ${at}` } })),
  );
  const read = { collection: "nodes", action: "read" };
  const member = await server.member(
    await server.role(
      { ...read, condition: { id: { _in: ["r0", "r5", "r6"] } } },
      { ...read, condition: { id: { _gt: "r1" } }, fields: ["a_relation"] },
    ),
  );
  const schema = new Schemas().of((await server.running.core.store.current()).collections);

  const scalar = fc.constantFrom(
    "id",
    "createdAt",
    "_cursor",
    "__typename",
    ...Object.keys(types).filter((name) => types[name] !== "relation"),
  );
  const { selection } = fc.letrec((tie) => ({
    field: fc.oneof(
      { maxDepth: 3 },
      scalar,
      fc.tuple(fc.constantFrom("a_relation", "constructor"), tie("selection")).map((parts) => parts.join(" ")),
    ),
    selection: fc
      .array(tie("field"), { minLength: 1, maxLength: 3 })
      .map((each) => `{ ${each.map((field, at) => `f${at}: ${field}`).join(" ")} }`),
  }));
  const root = fc.constantFrom(
    "nodes",
    `nodes(sort: "-a_text", limit: 5, locale: "tr")`,
    `node(id: "r0", locale: "tr")`,
    `node(id: "r1")`,
    `nodes(sort: "x")`,
  );
  const property = fc.asyncProperty(
    root,
    selection,
    fc.constantFrom(server.admin, member),
    async (field, selected, caller) => {
      const [planned, general] = ["{ ", "{ ... { "].map(
        (start, at) => `${start}\nrows: ${field} ${selected}${" }".repeat(at + 1)}`,
      );
      expect([planned, general].map((query) => rowPlanOf({ schema, document: parse(query) }) !== undefined)).toEqual([
        true,
        false,
      ]);
      const [one, other] = await Promise.all(
        [planned, general].map(async (query) => (await caller.send("POST", "/api/graphql", { query })).text),
      );
      const withoutId = (text) => text.replace(/"requestId":"[^"]+"/, "");
      expect(withoutId(one)).toBe(withoutId(other));
    },
  );
  await fc.assert(property, { seed: 2, numRuns: 80 });
});

test("a query that comes again is answered for its new caller, variables and definitions", async () => {
  const notes = await server.collection({ title: "text", secret: "text" });
  await server.admin.post(notes.items, [{ title: "a" }, { title: "b" }]);
  const query = `query ($limit: Int) { rows: ${notes.graphql.list}(sort: "title", limit: $limit) { title secret } }`;
  for (const accept of ["*/*", "application/graphql-response+json"]) {
    const ask = () => server.admin.with({ accept }).send("POST", "/api/graphql", { query, variables: { limit: 2 } });
    const [first, again] = [await ask(), await ask()];
    expect(again.text).toBe(first.text);
    expect(again.headers.get("content-type")).toBe(first.headers.get("content-type"));
  }
  expect(await server.admin.query(query, { limit: 1 })).toEqual({ rows: [{ title: "a", secret: null }] });
  expect(await server.admin.graphqlRefusal(query, { limit: "one" })).toBe("VALIDATION wrong_type");

  const member = await server.member(await server.role({ collection: notes.slug, action: "read", fields: ["title"] }));
  expect(await member.graphqlRefusal(query)).toMatch(/^FORBIDDEN/);
  await server.admin.delete(`/api/collections/${notes.slug}/fields/secret`);
  expect((await server.admin.graphql(query)).errors[0].message).toContain("secret");
});
