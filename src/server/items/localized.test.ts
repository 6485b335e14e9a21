import { expect, test } from "vitest";
import { useServer } from "../testing/test-server.ts";

const server = useServer();

async function fruit(options = {}) {
  const collection = await server.collection({ name: { type: "text", localized: true, ...options } });
  await server.admin.post(collection.items, [
    { id: "apple", name: { en: "Apple", pt: "Maçã", tr: "Elma" } },
    { id: "pear", name: { en: "Pear", tr: "Armut" } },
    { id: "pineapple", name: { en: "Pineapple", pt: "Ananás", "pt-br": "Abacaxi" } },
  ]);
  const names = async (query) => (await server.admin.get(collection.items, query)).map(({ name }) => name);
  return { ...collection, names };
}

test("reads fall back from pt-BR to pt to the default; filter, sort and search use the same text", async () => {
  const { names, graphql } = await fruit();
  expect(await names({})).toEqual(["Apple", "Pear", "Pineapple"]);
  expect(await names({ locale: "pt-BR", sort: "name" })).toEqual(["Abacaxi", "Maçã", "Pear"]);
  expect(await names({ locale: "tr", sort: "-name" })).toEqual(["Pineapple", "Elma", "Armut"]);
  expect(await names({ locale: "pt", q: "MACA" })).toEqual(["Maçã"]);
  expect(await names({ q: "maca" })).toEqual([]);
  expect(await names({ locale: "tr", filter: { name: { _in: ["Armut", "Apple"] } } })).toEqual(["Armut"]);
  const groups = await server.admin.query(`{ groups: ${graphql.aggregate}(groupBy: "name", locale: "tr") { group } }`);
  expect(groups).toEqual({ groups: [{ group: "Armut" }, { group: "Elma" }, { group: "Pineapple" }] });
});

test("a write touches one language, and null removes only that one", async () => {
  const { items, graphql } = await fruit({ required: true, max: 10 });
  await server.admin.query(`mutation { ${graphql.update}(id: "pear", data: {name: "Birne"}, locale: "de") { id } }`);
  expect((await server.admin.patch(`${items}/pear?locale=tr`, { name: null })).name).toBe("Pear");
  expect((await server.admin.get(`${items}/pear`, { locale: "*" })).name).toEqual({ en: "Pear", de: "Birne" });
  expect(await server.admin.refusal("PATCH", `${items}/pear`, { name: { en: null, de: null } })).toBe(
    "422 VALIDATION name:required",
  );
  expect(await server.admin.refusal("PATCH", `${items}/pear`, { name: { fi: "much too long" } })).toBe(
    "422 VALIDATION name:too_long",
  );
  expect(await server.admin.refusal("PATCH", `${items}/pear`, { name: { "?": "x" } })).toBe(
    "422 VALIDATION name:invalid_locale",
  );
});

test("relations and the feed speak the language asked for", async () => {
  const { slug, items } = await fruit();
  const baskets = await server.collection({ fruit: { type: "relation", to: slug } });
  await server.admin.post(baskets.items, { fruit: "apple" });
  const { list } = baskets.graphql;
  expect(
    await server.admin.query(`{ tr: ${list}(locale: "tr") { fruit { name } } en: ${list} { fruit { name } } }`),
  ).toEqual({
    tr: [{ fruit: { name: "Elma" } }],
    en: [{ fruit: { name: "Apple" } }],
  });
  const feed = await server.admin.subscribe(slug, { locale: "tr", filter: { name: { _eq: "Ananas" } } });
  await server.admin.patch(`${items}/pineapple?locale=tr`, { name: "Ananas" });
  expect((await feed.next()).body.data.name).toBe("Ananas");
});

test("turning the option on keeps the text, and turning it off asks before it drops a translation", async () => {
  const { items, definition } = await server.collection({ name: "text" });
  const field = `${definition}/fields/name`;
  await server.admin.post(items, [{ id: "a", name: "Apple" }, { id: "b" }]);
  await server.admin.patch(field, { localized: true });
  expect(await server.admin.get(items, { locale: "*", fields: "name" })).toEqual([
    { name: { en: "Apple" } },
    { name: null },
  ]);
  await server.admin.patch(`${items}/a?locale=tr`, { name: "Elma" });
  await server.admin.patch(field, { type: "longtext", max: 20 });
  expect(await server.admin.refusal("PATCH", field, { unique: true })).toBe("422 VALIDATION unique:not_when_localized");
  for (const patch of [{ localized: false }, { type: "json" }]) {
    expect(await server.admin.refusal("PATCH", field, patch)).toBe("409 CONFLICT localized:would_lose_translations");
  }
  expect((await server.admin.get(`${items}/a`, { locale: "tr" })).name).toBe("Elma");
  await server.admin.patch(`${field}?discardTranslations=true`, { localized: false });
  expect(await server.admin.get(items, { locale: "tr", q: "apple", fields: "name" })).toEqual([{ name: "Apple" }]);
});
