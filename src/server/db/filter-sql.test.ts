import * as fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { typeOf } from "../../domain/field-types/registry.ts";
import { matches } from "../../domain/filter/matches.ts";
import { parseFilter } from "../../domain/filter/parse-filter.ts";
import { compareCodePoints, foldText } from "../../domain/fold-text.ts";
import { ruleScope } from "../access/access.ts";
import { filterOver, POOLS, rowOf, sortOver } from "../testing/arbitraries.ts";
import { useServer } from "../testing/test-server.ts";

const server = useServer();
const TYPES = {
  ...Object.fromEntries(Object.keys(POOLS).map((type) => [`a_${type}`, type])),
  b_text: "text",
  b_integer: "integer",
};
const PATHS = {
  ...TYPES,
  "a_relation.a_text": "text",
  "a_relation.a_integer": "integer",
  "a_relation.a_relation.a_boolean": "boolean",
};
let items, rows, byId, workspace;

beforeAll(async () => {
  const fields = Object.entries(TYPES).map(([name, type]) => ({
    name,
    type,
    to: type === "relation" ? "mixed" : undefined,
    indexed: name.startsWith("b_"),
  }));
  await server.admin.post("/api/collections", { slug: "mixed", fields });
  const sample = await fc.sample(rowOf(TYPES), { seed: 1, numRuns: 60 });
  rows = await server.admin.post(
    "/api/items/mixed",
    sample.map((row, at) => ({ ...row, id: `r${at}` })),
  );
  byId = new Map(rows.map((row) => [row.id, row]));
  ({ items } = await server.running.core.visits.start(server.admin.headers));
  ({ workspace } = items.access);
});

const ids = (found) => found.map(({ id }) => id);

test("SQL and the predicate agree on random filters", async () => {
  let telling = 0;
  const property = fc.asyncProperty(filterOver(PATHS), async (filter) => {
    const parsed = parseFilter(filter, workspace.findCollection("mixed"), ruleScope(workspace, null));
    const context = { now: new Date().toISOString(), findRow: (_, id) => byId.get(id) };
    const expected = ids(rows.filter((row) => matches(parsed, row, context))).sort();
    expect(ids(await items.list("mixed", { filter, limit: 100 })).sort()).toEqual(expected);
    if (expected.length > 0 && expected.length < rows.length) telling++;
  });
  await fc.assert(property, { seed: 2, numRuns: 600 });
  expect(telling).toBeGreaterThan(300);
});

function inOrder(sort) {
  const valueAt = (row, path) =>
    path.split(".").reduce((from, name, at) => (at > 0 ? byId.get(from) : from)?.[name] ?? null, row);
  return (a, b) => {
    for (const term of sort.split(",")) {
      const path = term.replace("-", "");
      const [x, y] = [a, b].map((row) => valueAt(row, path));
      const fold = typeOf({ type: PATHS[path] }).prose ? foldText : String;
      if ((x === null) !== (y === null)) return x === null ? 1 : -1;
      const order = typeof x === "string" ? compareCodePoints(fold(x), fold(y)) : x - y;
      if (order !== 0) return term === path ? order : -order;
    }
    return compareCodePoints(a.id, b.id);
  };
}

test("every sort has one order, by offset, after a cursor and before one", async () => {
  const property = fc.asyncProperty(sortOver(PATHS), fc.integer({ min: 7, max: 30 }), async (sort, limit) => {
    const expected = ids(rows.toSorted(inOrder(sort)));
    expect(ids(await items.list("mixed", { sort, limit, offset: limit }))).toEqual(expected.slice(limit, 2 * limit));
    const forward = [];
    for (let after; after !== null;) {
      const page = await items.page("mixed", { sort, limit, after });
      forward.push(...ids(page.rows));
      after = page.next;
    }
    expect(forward).toEqual(expected);
    const backward = [];
    for (let before = "end"; before;) {
      const page = await items.page("mixed", { sort, limit, before });
      backward.unshift(...ids(page.rows));
      [before] = page.cursors;
    }
    expect(backward).toEqual(expected);
  });
  await fc.assert(property, {
    seed: 3,
    numRuns: 60,
    examples: [
      ["b_text", 7],
      ["-b_integer,b_text", 7],
      ["-b_text", 8],
    ],
  });
});

test("a far offset, and the cursors of both APIs, give the same rows", async () => {
  const { items: path, graphql } = await server.collection({ size: { type: "integer", indexed: true } });
  for (const from of [0, 600])
    await server.admin.post(
      path,
      Array.from({ length: 600 }, (_, at) => ({ size: from + at })),
    );
  const { json } = await server.admin.send("GET", `${path}?sort=-size&offset=1100&limit=2&fields=size&meta=cursors`);
  expect(json.data).toEqual([{ size: 99 }, { size: 98 }]);
  expect(await server.admin.get(path, { sort: "-size", before: json.meta.previous, limit: 1, fields: "size" })).toEqual(
    [{ size: 100 }],
  );
  const query = `query ($after: String) { rows: ${graphql.list}(sort: "-size", limit: 1, after: $after) { size _cursor } }`;
  const [next] = (await server.admin.query(query, { after: json.meta.next })).rows;
  expect((await server.admin.query(query, { after: next._cursor })).rows[0].size).toBe(96);
  expect(await server.admin.refusal("GET", `${path}?sort=size&after=${json.meta.next}`)).toBe(
    "400 BAD_REQUEST after:invalid_cursor",
  );
  expect(await server.admin.get(path, { offset: 1200 })).toEqual([]);
});
