import * as fc from "fast-check";
import { expect, test } from "vitest";
import { FILE_FORMATS } from "../../domain/wire/files.ts";
import { POOLS } from "../testing/arbitraries.ts";
import { useServer } from "../testing/test-server.ts";
import { createFrom, download, importPath, storedValues } from "./testing/files.ts";

const server = useServer();
const text = async (slug, options, client = server.admin) => (await download(client, slug, options)).toString();

const AWKWARD = [
  "=1+1",
  "'=1",
  "''",
  "-",
  "@a",
  " +1",
  "\t",
  "\r",
  "\r\n",
  "\n",
  '"',
  '""',
  ",",
  ";",
  "|",
  " ",
  "æøå",
  "007",
  "1.234",
  "null",
  "true",
  "_x0041_",
  "\u0001",
  "\ufeff",
  "\uffff",
  "<&>",
  "&amp;",
  "😀",
  "03/04/2024",
  "Total",
  "sep=;",
  "```",
  "}",
  "\\",
];
const anyText = fc.oneof(
  fc.array(fc.constantFrom(...AWKWARD), { maxLength: 3 }).map((parts) => parts.join("")),
  fc.string({ unit: "binary" }).map((some) => some.replaceAll("\0", "")),
);
const instant = fc
  .date({ min: new Date("0001-01-01"), max: new Date("9999-12-31"), noInvalidDate: true })
  .map((date) => date.toISOString());
const VALUES = {
  text: anyText,
  longtext: anyText,
  integer: fc.integer(),
  number: fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.integer({ min: -99_999, max: 99_999 }).map((n) => n / 1000),
    fc.constantFrom(...POOLS.number),
  ),
  boolean: fc.boolean(),
  date: fc.oneof(
    instant.map((iso) => iso.slice(0, 10)),
    fc.constantFrom("1900-02-28", "1900-03-01", ...POOLS.date),
  ),
  timestamp: fc.oneof(instant, fc.constantFrom(...POOLS.timestamp)),
  uuid: fc.uuid(),
  json: fc.oneof(fc.jsonValue({ maxDepth: 2 }), anyText),
};

test.each([...FILE_FORMATS.map((format) => ({ format })), { format: "csv", decimal: "," }])(
  "random rows come back the same from %j",
  async (options) => {
    const fields = {
      ...Object.fromEntries(Object.keys(VALUES).map((type) => [type, type])),
      translated: { type: "text", localized: true },
    };
    const row = fc.record({
      ...Object.fromEntries(Object.entries(VALUES).map(([name, values]) => [name, fc.option<unknown>(values)])),
      translated: fc.dictionary(fc.constantFrom("en", "de", "pt-BR"), anyText),
    });
    const [from, to] = [await server.collection(fields), await server.collection(fields)];
    const stored = async ({ items }) =>
      (await server.admin.get(items, { sort: "id", locale: "*", limit: 100 })).map(
        ({ createdAt: _created, updatedAt: _updated, ...values }) => values,
      );
    await fc.assert(
      fc.asyncProperty(fc.array(row, { minLength: 1, maxLength: 40, size: "max" }), async (rows) => {
        const ids = (await server.admin.post(from.items, rows)).map(({ id }) => id);
        try {
          const file = await download(server.admin, from.slug, options);
          await server.admin.post(importPath(to.slug, { timeZone: "Asia/Tokyo" }), file);
          expect(await stored(to)).toEqual(await stored(from));
          expect(await server.admin.post(importPath(from.slug), file)).toMatchObject({ unchanged: rows.length });
        } finally {
          for (const { items } of [from, to]) await server.admin.send("DELETE", items, { ids });
        }
      }),
      { seed: 7, numRuns: 6, endOnFailure: true },
    );
  },
);

test("Excel gets æøå and a leading = as text, and an import restores both", async () => {
  const { slug, items } = await server.collection({ a: "text", b: "text", n: "integer" });
  const values = { a: "æøå", b: "=SUM(A1)", n: -5 };
  await server.admin.post(items, values);
  const csv = await download(server.admin, slug, { fields: "a,b,n" });
  expect(csv.toString()).toBe("\ufeffa,b,n\r\næøå,'=SUM(A1),-5\r\n");
  expect((await createFrom(server.admin, csv)).rows).toEqual([values]);
  const xlsx = await download(server.admin, slug, { fields: "a,b,n", format: "xlsx" });
  expect((await createFrom(server.admin, xlsx)).rows).toEqual([values]);
});

test("takes the list's parameters, over more rows than a page", async () => {
  const { slug } = await createFrom(
    server.admin,
    `n,name\n${Array.from({ length: 2100 }, (_, n) => `${n},row ${n}`).join("\n")}`,
  );
  const all = JSON.parse(await text(slug, { format: "json" }));
  expect(new Set(all.map(({ n }) => n)).size).toBe(2100);
  const view = { format: "jsonl", fields: "n", filter: { n: { _lt: 200 } }, q: "19", sort: "-n", offset: 1, limit: 2 };
  expect(await text(slug, view)).toBe('{"n":198}\n{"n":197}\n');
  expect(JSON.parse(await text(slug, { format: "json", q: "nothing" }))).toEqual([]);
  expect(await server.admin.refusal("GET", `/api/export/${slug}?sort=other`)).toContain("400");
  expect(await server.admin.refusal("GET", `/api/export/${slug}?limit=-1`)).toContain("400");
});

test("a relation can go out and come in by a field", async () => {
  const authors = await server.collection({ name: "text" });
  await server.admin.post(authors.items, { id: "a", name: "Author" });
  const { slug, items } = await server.collection({ author: { type: "relation", to: authors.slug } });
  await server.admin.post(items, { author: "a" });
  const file = await text(slug, { fields: "author.name" });
  expect(file).toBe("\ufeffauthor.name\r\nAuthor\r\n");
  await server.admin.post(importPath(slug), file);
  expect(await storedValues(server.admin, slug)).toEqual([{ author: "a" }, { author: "a" }]);
});

test("one language can go out and come in, and its fallbacks do not become translations", async () => {
  const { slug, items } = await server.collection({ title: { type: "text", localized: true } });
  await server.admin.post(items, [
    { id: "a", title: { en: "One" } },
    { id: "b", title: { en: "Two", de: "Zwo" } },
  ]);
  const file = await text(slug, { locale: "de", fields: "id,title" });
  await server.admin.post(importPath(slug, { locale: "de" }), file.replace("Zwo", "Zwei"));
  expect((await server.admin.get(items, { locale: "*", sort: "id" })).map(({ title }) => title)).toEqual([
    { en: "One" },
    { en: "Two", de: "Zwei" },
  ]);
});

test("holds only what the caller may read", async () => {
  const { slug, items } = await server.collection({ n: "integer", secret: "text" });
  await server.admin.post(
    items,
    [1, 2].map((n) => ({ n, secret: "Hidden" })),
  );
  const reader = await server.member(
    await server.role({ collection: slug, action: "read", condition: { n: { _eq: 1 } }, fields: ["n"] }),
  );
  expect(await text(slug, {}, reader)).toMatch(/^\ufeffid,n,createdAt,updatedAt\r\n[\w-]+,1,\S+\r\n$/);
  expect(await reader.refusal("GET", `/api/export/${slug}?fields=secret`)).toContain("403");
  expect(await server.anonymous.refusal("GET", `/api/export/${slug}`)).toContain("401");
});

test("refuses a workbook that Excel could not open", async () => {
  const { slug, items } = await server.collection({ body: "longtext" });
  await server.admin.post(items, { body: "x".repeat(32_768) });
  expect(await server.admin.refusal("GET", `/api/export/${slug}?format=xlsx`)).toBe(
    "413 TOO_LARGE too_long_for_workbook",
  );
});
