import * as fc from "fast-check";
import { expect, test } from "vitest";
import { matches } from "../../../domain/filter/matches.ts";
import { parseFilter } from "../../../domain/filter/parse-filter.ts";
import { DEFAULT_FILTER_LIMITS } from "../../../domain/filter/scope.ts";
// oxlint-disable-next-line no-restricted-imports -- The same random filters hold the SQL to its meaning.
import { filterOver, POOLS, rowOf } from "../../../server/testing/arbitraries.ts";
import { newCondition, newGroup, withTest } from "./filter-draft.ts";
import { readFilter } from "./read-filter.ts";
import { problemOf, writeFilter } from "./write-filter.ts";

const TYPES = Object.fromEntries(Object.keys(POOLS).map((type) => [type, type]));
const fields = Object.keys(TYPES).map((type, key) => ({
  key,
  name: type,
  type,
  ...(type === "relation" && { to: "things" }),
}));
const collection = { id: "1", slug: "things", ownerScoped: true, fields };
const schema = { collection, collections: [collection] };
const scope = { findCollection: () => collection, user: { id: "r1", email: "a" }, limits: DEFAULT_FILTER_LIMITS };

const PATHS = {
  ...TYPES,
  created_at: "timestamp",
  createdAt: "timestamp",
  "relation.text": "text",
  "relation.relation.integer": "integer",
};

/** The same filter as GraphQL spells it, with paths as nested objects. */
function respell(filter) {
  const entries = Object.entries(filter).map(([key, value]) => {
    if (key === "$not") return { _not: respell(value) };
    if (key.startsWith("$")) return { [key.replace("$", "_")]: value.map(respell) };
    return key.split(".").reduceRight((inner, name) => ({ [name]: inner }), value);
  });
  return entries.length === 1 ? entries[0] : { _and: entries };
}

const unusual = fc.constantFrom(
  {},
  { owner_id: { _eq: "$user.id" } },
  { text: { _in: ["$user.email", null] } },
  { integer: { _gt: 0, _lt: 2 } },
  { integer: { $or: [{ _lt: 0 }, { $not: { _neq: 2 } }] } },
  { relation: { _null: false, $not: { text: { _icontains: "a" } } } },
);
const plain = filterOver(PATHS);
const anyFilter = fc.oneof(
  plain,
  plain.map(respell),
  fc.tuple(fc.constantFrom("$and", "$or"), plain, unusual).map(([key, ...parts]) => ({ [key]: parts })),
);

test("any valid filter opens whole and is written back with the same meaning", async () => {
  const someRows = fc.array(rowOf({ ...TYPES, createdAt: "timestamp", ownerId: "relation" }), {
    minLength: 8,
    maxLength: 8,
  });
  await fc.assert(
    fc.property(anyFilter, someRows, (stored, rows) => {
      const context = { now: "2020-02-29T00:00:00.000Z", findRow: (_, id) => rows[Number(id.slice(1))] };
      const verdicts = (filter) => rows.map((row) => matches(parseFilter(filter, collection, scope), row, context));
      const { filter, isIncomplete } = writeFilter(readFilter(stored), schema);
      expect(isIncomplete).toBe(false);
      expect(verdicts(filter)).toEqual(verdicts(stored));
    }),
    { seed: 4, numRuns: 500 },
  );
});

test.each([
  ["no field", newCondition()],
  ["no value", newCondition("text")],
  ["half a range", withTest(newCondition("integer", "_eq", [1]), "_between")],
  ["a gap in a list", newCondition("text", "_nin", ["a", null])],
  ["a value of the wrong form", newCondition("uuid", "_eq", ["3f2b"])],
  [
    "a half-retyped date",
    { ...newCondition("date"), operands: [{ value: "2020-02-29", problem: { reason: "invalid_date" } }] },
  ],
  ["an empty group", newGroup("none", [])],
  ["what is no filter", readFilter({ $or: 1 })],
])("%s is left out, and said to be", (_name, part) => {
  const root = newGroup("all", [newCondition("integer", "_gt", [1]), part]);
  expect(writeFilter(root, schema)).toEqual({ filter: { integer: { _gt: 1 } }, isIncomplete: true });
});

test("a filter on a deleted field opens, and names that field", () => {
  const [gone] = readFilter({ relation: { gone: { _eq: 1 } } }).parts;
  expect(problemOf(gone, schema)).toEqual({ field: "relation.gone", reason: "unknown_field" });
});
