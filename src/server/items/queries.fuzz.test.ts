import * as fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { filterOver, POOLS, rowOf, sortOver } from "../testing/arbitraries.ts";
import { awkwardText, inUrl, Probe, sample, spoil, spoiling } from "../testing/fuzzing.ts";
import { useServer } from "../testing/test-server.ts";

const server = useServer();
const ITEMS = "/api/items/mixed";
const TYPES = Object.fromEntries(Object.keys(POOLS).map((type) => [`a_${type}`, type]));
const PATHS = {
  ...TYPES,
  id: "relation",
  created_at: "timestamp",
  spoken: "text",
  "a_relation.spoken": "text",
  "a_relation.a_number": "number",
  "a_relation.a_relation.a_date": "date",
};
let callers;

beforeAll(async () => {
  const { admin } = server;
  await admin.patch("/api/settings", { defaultLocale: "en", locales: ["en", "tr"] });
  const fields = Object.entries(TYPES).map(([name, type]) => ({
    name,
    type,
    ...(type === "relation" && { to: "mixed" }),
  }));
  const spoken = { name: "spoken", type: "text", localized: true };
  await admin.post("/api/collections", { slug: "mixed", fields: [...fields, spoken] });
  const rows = await fc.sample(rowOf({ ...TYPES, spoken: "text" }), { seed: 1, numRuns: 20 });
  await admin.post(
    ITEMS,
    rows.map((row, at) => ({ ...row, id: `r${at}` })),
  );
  // Each field is readable on some rows only, which makes for the most involved SQL.
  const read = { collection: "mixed", action: "read" };
  const role = await server.role({ ...read, fields: ["a_text"] }, { ...read, condition: { a_boolean: { _eq: true } } });
  callers = [admin, await server.member(role)];
});

const often = <T>(good: fc.Arbitrary<T>, bad: fc.Arbitrary<T>) => fc.oneof({ arbitrary: good, weight: 5 }, bad);
const spliced = (good: fc.Arbitrary<string>) =>
  often(
    good,
    fc.tuple(good, fc.nat(40), awkwardText).map(([text, at, more]) => text.slice(0, at) + more + text.slice(at)),
  );
const filter = fc.oneof(
  filterOver(PATHS).map((good) => JSON.stringify(good)),
  fc.tuple(filterOver(PATHS), spoiling).map(([good, change]) => spoil(good, change)),
);
const listOf = (...names: string[]) => fc.array(fc.constantFrom(...names), { maxLength: 4 }).map(String);
const sort = spliced(sortOver(PATHS));
const q = fc.oneof(awkwardText, fc.string({ unit: "binary" }));
const locale = often(fc.constantFrom("en", "tr", "pt-BR", "*"), awkwardText);
const count = often(fc.nat(30).map(String), awkwardText);
const some = (model: object) => fc.record(model, { requiredKeys: [] }) as fc.Arbitrary<Record<string, string>>;
const search = (query: Record<string, string>) =>
  Object.entries(query)
    .map(([name, value]) => `${name}=${inUrl(value)}`)
    .join("&");

test("a REST list is given or refused", async () => {
  const probe = new Probe(server);
  const fields = spliced(listOf(...Object.keys(PATHS), "*", "a_relation.*"));
  const expand = spliced(listOf("a_relation", "a_relation.a_relation"));
  const meta = spliced(listOf("filter_count", "total_count", "cursors"));
  const queries = fc.oneof(
    fc.record({ filter }),
    some({ filter, sort, q, locale }),
    some({ fields, expand, locale, meta, limit: count, offset: count }),
  );
  for (const [at, query] of (await sample(queries, 700)).entries())
    await probe.send(callers[at % 2], "GET", `${ITEMS}?${search(query)}`);
  probe.expectNoFailure(100);
});

test("a cursor leads on, and a spoilt one is followed or refused", async () => {
  const probe = new Probe(server);
  const cases = fc.tuple(
    sortOver(PATHS),
    fc.constantFrom("en", "tr", "*"),
    fc.constantFrom("after", "before"),
    spoiling,
  );
  for (const [at, [sort, locale, side, change]] of (await sample(cases, 150)).entries()) {
    const caller = callers[at % 2];
    const path = `${ITEMS}?${search({ sort, locale, limit: "3", meta: "cursors" })}`;
    const { next } = (await probe.send(caller, "GET", path)).json.meta;
    expect((await probe.send(caller, "GET", `${path}&${side}=${next}`)).status, path).toBe(200);
    const spoilt = spoil(JSON.parse(Buffer.from(next, "base64url").toString()), change);
    await probe.send(caller, "GET", `${path}&${side}=${Buffer.from(spoilt).toString("base64url")}`);
  }
  probe.expectNoFailure();
});

test("a GraphQL list or aggregate is given or refused, with its filter as a variable or inline", async () => {
  const probe = new Probe(server);
  const { graphql } = await server.admin.get("/api/collections/mixed");
  const groupBy = spliced(fc.constantFrom(...Object.keys(PATHS)));
  const literals = (given: object) => Object.entries(given).map(([name, text]) => `${name}: ${JSON.stringify(text)}`);
  const fields = fc.oneof(
    some({ sort, q, locale }).map((given) => [graphql.list, literals(given), "id spoken a_relation { spoken }"]),
    some({ groupBy, q }).map((given) => [graphql.aggregate, literals(given), "group count sum { a_number a_integer }"]),
  );
  for (const [at, [[name, more, selection], json, inline]] of (
    await sample(fc.tuple(fields, filter, fc.boolean()), 400)
  ).entries()) {
    // Names that begin with `$` or hold a dot cannot be written inline, and stay quoted to be refused.
    const argument = inline ? json.replace(/"(\w+)":/g, "$1:") : "$filter";
    const query = `query${inline ? "" : "($filter: JSON)"} { ${name}(filter: ${argument} ${more}) { ${selection} } }`;
    const body = `{"query":${JSON.stringify(query)}${inline ? "" : `,"variables":{"filter":${json || "null"}}`}}`;
    await probe.send(callers[at % 2], "POST", "/api/graphql", body);
  }
  probe.expectNoFailure(50);
});
