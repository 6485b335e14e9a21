import { describe, expect, test } from "vitest";
import { queryString } from "../testing/api-client.ts";
import { useServer } from "../testing/test-server.ts";

const server = useServer();
const ids = (rows) => rows.map(({ id }) => id);

describe("values", () => {
  const STORED = [
    ["text", "Émile '; drop table x; -- 😀", undefined],
    ["longtext", "line one\r\n\tline two ", undefined],
    ["integer", -2147483648, undefined],
    ["number", 0.1 + 0.2, undefined],
    ["number", 1.7976931348623157e308, undefined],
    ["boolean", false, undefined],
    ["date", "2020-04-08", undefined],
    ["date", "0001-01-01", undefined],
    ["timestamp", "2024-05-01T09:30:00+03:00", "2024-05-01T06:30:00.000Z"],
    ["timestamp", "0001-01-01 00:00Z", "0001-01-01T00:00:00.000Z"],
    ["uuid", "0190A8F2-7B3C-7000-8000-ABCDEFABCDEF", "0190a8f2-7b3c-7000-8000-abcdefabcdef"],
    ["json", { z: [1, null, "\u0000"], a: { b: false } }, undefined],
    ["json", "just text", undefined],
  ];
  test.each(STORED)("%s keeps %j through create, read and update", async (type, given, canonical) => {
    const { items } = await server.collection({ value: type });
    const expected = JSON.stringify(canonical ?? given);
    const created = await server.admin.post(items, { value: given });
    expect(JSON.stringify(created.value)).toBe(expected);
    expect(await server.admin.get(`${items}/${created.id}`)).toEqual(created);
    expect((await server.admin.patch(`${items}/${created.id}`, { value: null })).value).toBeNull();
    await server.admin.patch(`${items}/${created.id}`, { value: given });
    expect(JSON.stringify((await server.admin.get(items))[0].value)).toBe(expected);
  });

  test("each refusal names its field and reason, and writes nothing", async () => {
    const { items } = await server.collection({
      title: { type: "text", required: true, max: 3 },
      size: { type: "integer", min: 0 },
      price: "number",
      state: { type: "text", choices: ["new", "done"] },
      day: { type: "date", max: "2030-01-01" },
      at: "timestamp",
      ok: "boolean",
      uid: "uuid",
    });
    const CASES = [
      [{ title: null }, "title:required"],
      [{ title: "" }, "title:required"],
      [{ title: 1 }, "title:wrong_type"],
      [{ title: "four" }, "title:too_long"],
      [{ title: "a\u0000" }, "title:invalid_characters"],
      [{ title: "\ud83d" }, "title:invalid_characters"],
      [{ size: "1" }, "size:wrong_type"],
      [{ size: 1.5 }, "size:wrong_type"],
      [{ size: -1 }, "size:too_small"],
      [{ size: 2 ** 31 }, "size:integer_too_large"],
      [{ price: "1,5" }, "price:wrong_type"],
      [{ state: "New" }, "state:not_a_choice"],
      [{ day: "2023-02-29" }, "day:invalid_date"],
      [{ day: "2031-01-01" }, "day:too_late"],
      [{ at: "2024-05-01T09:30:00" }, "at:invalid_timestamp"],
      [{ ok: 1 }, "ok:wrong_type"],
      [{ uid: "x" }, "uid:invalid_uuid"],
      [{ id: ".." }, "id:invalid_id"],
      [{ nope: 1 }, "nope:unknown_field"],
      [{ createdAt: "2020-01-01T00:00:00Z" }, "createdAt:read_only"],
    ];
    for (const [row, reason] of CASES) {
      expect(await server.admin.refusal("POST", items, { title: "😀😀😀", ...row })).toBe(`422 VALIDATION ${reason}`);
    }
    expect(await server.admin.refusal("POST", items, {})).toBe("422 VALIDATION title:required");
    expect(await server.admin.refusal("POST", items, "null")).toBe("422 VALIDATION wrong_type");
    expect(await server.admin.refusal("POST", items, '{"title":')).toBe("400 BAD_REQUEST malformed_json");
    expect(await server.admin.refusal("POST", items, Buffer.from('{"title":"é"}', "latin1"))).toBe(
      "400 BAD_REQUEST not_utf8",
    );
    expect((await server.admin.send("POST", items, { title: "a", size: 2 ** 31 })).json).toMatchObject({
      error: { message: expect.stringContaining('"number"') },
      requestId: expect.any(String),
    });
    expect(await server.admin.get(items)).toEqual([]);
    expect((await server.admin.post(items, '\ufeff{"title":"bom"}')).title).toBe("bom");
  });

  test("defaults fill what is left out, but not what is null", async () => {
    const { items } = await server.collection({
      ok: { type: "boolean", default: false },
      at: { type: "timestamp", default: "$now" },
    });
    const row = await server.admin.post(items, {});
    expect(row).toMatchObject({ ok: false, at: row.createdAt });
    expect(await server.admin.post(items, { ok: null, at: null })).toMatchObject({ ok: null, at: null });
  });

  test("names that JavaScript or a database has a use for are ordinary fields", async () => {
    const { items, graphql } = await server.collection({
      constructor: "text",
      xmin: "number",
      rowid: "text",
      order: "integer",
    });
    const row = await server.admin.post(items, { xmin: 1.5, order: 2 });
    expect(row).toMatchObject({ constructor: null, xmin: 1.5, rowid: null, order: 2 });
    const query = `{ rows: ${graphql.list}(filter: {constructor: {_null: true}}, sort: "xmin") { constructor xmin } }`;
    expect(JSON.stringify(await server.admin.query(query))).toBe('{"rows":[{"constructor":null,"xmin":1.5}]}');
  });
});

describe("writes", () => {
  test("a batch is written whole or not at all, and says which row is wrong", async () => {
    const { items } = await server.collection({ code: { type: "text", unique: true } });
    const clash = await server.admin.send("POST", items, [{ code: "a" }, { code: "b" }, { code: "a" }]);
    expect(clash.json.error).toMatchObject({
      code: "CONFLICT",
      details: [{ index: 2, field: "code", reason: "not_unique" }],
    });
    expect(
      await server.admin.refusal(
        "POST",
        items,
        Array.from({ length: 1001 }, () => ({})),
      ),
    ).toBe("413 TOO_LARGE too_many_rows");
    expect(await server.admin.get(items)).toEqual([]);

    const rows = await server.admin.post(
      items,
      Array.from({ length: 1000 }, (_, at) => ({ code: `c${at}` })),
    );
    expect(ids(await server.admin.get(items, { limit: 1000 }))).toEqual(ids(rows));
    const changes = [
      { id: rows[0].id, code: "x" },
      { id: rows[1].id, code: "c2" },
    ];
    expect((await server.admin.send("PATCH", items, changes)).json.error.details).toEqual([
      { index: 1, field: "code", reason: "not_unique" },
    ]);
    expect(await server.admin.refusal("DELETE", items, { ids: [rows[0].id, "gone"] })).toBe(
      "404 NOT_FOUND row_not_found",
    );
    expect(await server.admin.get(`${items}/${rows[0].id}`)).toEqual(rows[0]);

    expect(await server.admin.patch(items, [{ ...rows[0], code: "x" }])).toMatchObject([{ code: "x" }]);
    expect(await server.admin.refusal("PATCH", items, [{ ...rows[0], code: "y" }])).toBe("409 CONFLICT row_changed");
    await server.admin.ok("DELETE", items, { ids: ids(rows.slice(1)) });
    expect(await server.admin.get(items)).toMatchObject([{ code: "x" }]);
  });

  test("of writers who race for one value, one wins and the rest are told", async () => {
    const { items } = await server.collection({ code: { type: "text", unique: true } });
    const outcomes = await Promise.all(
      Array.from({ length: 8 }, () => server.admin.refusal("POST", items, { code: "same" })),
    );
    expect(outcomes.sort()).toEqual(["201", ...Array(7).fill("409 CONFLICT code:not_unique")]);
  });

  test("saves of different fields all stand, and updatedAt rises with each", async () => {
    const names = ["a", "b", "c", "d", "e", "f"];
    const { items } = await server.collection(Object.fromEntries(names.map((name) => [name, "text"])));
    const { id, updatedAt } = await server.admin.post(items, {});
    const saved = await Promise.all(names.map((name) => server.admin.patch(`${items}/${id}`, { [name]: name })));
    expect(new Set([updatedAt, ...saved.map((row) => row.updatedAt)]).size).toBe(7);
    const row = await server.admin.get(`${items}/${id}`);
    expect(names.map((name) => row[name])).toEqual(names);
    expect(row.updatedAt).toBe(
      saved
        .map((each) => each.updatedAt)
        .sort()
        .at(-1),
    );
  });

  test("a stale ETag stops an update and a delete", async () => {
    const { items } = await server.collection({ title: "text" });
    const path = `${items}/${encodeURIComponent("a/b ü")}`;
    await server.admin.post(items, { id: "a/b ü" });
    const { headers, json } = await server.admin.send("GET", path);
    const holder = server.admin.with({ "if-match": headers.get("etag") });
    await holder.patch(path, { ...json.data, title: "first" });
    expect(await holder.refusal("PATCH", path, { title: "second" })).toBe("409 CONFLICT row_changed");
    expect(await holder.refusal("DELETE", path)).toBe("409 CONFLICT row_changed");
    expect(await server.admin.refusal("PATCH", path, { id: "other" })).toBe("422 VALIDATION id:read_only");
    expect((await server.admin.get(path)).title).toBe("first");
    expect(await server.admin.refusal("GET", `${items}/%00`)).toBe("404 NOT_FOUND row_not_found");
  });
});

describe("lists", () => {
  test("search ignores case and accents in every script, and takes % and _ as they are", async () => {
    const { items } = await server.collection({ name: "text", note: "longtext" });
    const names = [
      "Löwenthal",
      "Иван",
      "İstanbul",
      "ısparta",
      "Straße",
      "ΟΔΥΣΣΕΎΣ",
      "مُحَمَّد",
      "100%",
      "a_b",
      "axb",
      "ｶﾀｶﾅ",
      "कमल",
      "कोमल",
    ];
    await server.admin.post(
      items,
      names.map((name) => ({ name, note: name === "Иван" ? "Петров" : null })),
    );
    const FOUND = {
      lowenthal: "Löwenthal",
      иван: "Иван",
      istanbul: "İstanbul",
      ISPARTA: "ısparta",
      STRASSE: "Straße",
      οδυσσευς: "ΟΔΥΣΣΕΎΣ",
      محمد: "مُحَمَّد",
      "%": "100%",
      _: "a_b",
      カタカナ: "ｶﾀｶﾅ",
      कोमल: "कोमल",
    };
    for (const [q, name] of Object.entries(FOUND)) {
      expect(await server.admin.get(items, { q, fields: "name" }), q).toEqual([{ name }]);
      expect(await server.admin.get(items, { filter: { name: { _icontains: q } }, fields: "name" }), q).toEqual([
        { name },
      ]);
    }
    expect(await server.admin.get(items, { q: "петров  ИВАН", fields: "name" })).toEqual([{ name: "Иван" }]);
  });

  test.each([false, true])(
    "text sorts without case or accent, nulls last, ties by id (indexed: %s)",
    async (indexed) => {
      const { items } = await server.collection({ name: { type: "text", indexed } });
      const names = [null, "aaa", "ZZZ", "Émile", "bob", "BOB"];
      await server.admin.post(
        items,
        names.map((name, at) => ({ id: String(at), name })),
      );
      const sorted = async (sort) => (await server.admin.get(items, { sort })).map(({ name }) => name);
      expect(await sorted("name")).toEqual(["aaa", "bob", "BOB", "Émile", "ZZZ", null]);
      expect(await sorted("-name")).toEqual(["ZZZ", "Émile", "bob", "BOB", "aaa", null]);
    },
  );

  test("pages come newest first, with the counts asked for", async () => {
    const { items } = await server.collection({ size: "integer" });
    for (const size of [1, 2, 3, 4, null]) await server.admin.post(items, { size });
    const query = {
      filter: { size: { _neq: 3 } },
      limit: 2,
      offset: 1,
      fields: "size",
      meta: "filter_count,total_count",
    };
    const { json } = await server.admin.send("GET", items + queryString(query));
    expect(json).toEqual({ data: [{ size: 4 }, { size: 2 }], meta: { filter_count: 4, total_count: 5 } });
  });

  test("a bad or oversized query is refused with its cause", async () => {
    const { items } = await server.collection({ title: "text", size: "integer", extra: "json" });
    const nested = (depth) => (depth === 1 ? { size: { _eq: 1 } } : { $not: nested(depth - 1) });
    const many = (count) => ({ $or: Array.from({ length: count }, () => ({ size: { _eq: 1 } })) });
    const list = (count) => ({ size: { _in: Array.from({ length: count }, (_, at) => at) } });
    const CASES = [
      [{ filter: "{" }, "filter:malformed_json"],
      [{ filter: [] }, "invalid_filter"],
      [{ filter: { title: "x" } }, "title:invalid_filter"],
      [{ "filter[title][_eq]": "x" }, "filter[title][_eq]:invalid_filter"],
      [{ filter: { nope: { _eq: 1 } } }, "nope:unknown_field"],
      [{ filter: { title: { _like: "x" } } }, "title:unknown_operator"],
      [{ filter: { size: { _contains: "1" } } }, "size:operator_not_supported"],
      [{ filter: { size: { _eq: "1" } } }, "size:wrong_type"],
      [{ filter: { size: { _between: [1] } } }, "size:invalid_operand"],
      [{ filter: { title: { _eq: "$user.name" } } }, "title:unknown_variable"],
      [{ filter: { "title.x": { _eq: 1 } } }, "title.x:not_a_relation"],
      [{ filter: nested(17) }, "filter_too_deep"],
      [{ filter: many(201) }, "too_many_conditions"],
      [{ filter: list(1001) }, "size:too_many_values"],
      [{ sort: "extra" }, "extra:not_sortable"],
      [{ sort: "title;drop" }, "title;drop:unknown_field"],
      [{ limit: 1001 }, "limit:too_large"],
      [{ limit: "ten" }, "limit:wrong_type"],
      [{ offset: -1 }, "offset:too_small"],
      [{ fields: "nope" }, "nope:unknown_field"],
      [{ expand: "title" }, "title:not_a_relation"],
      [{ meta: "size" }, "meta:not_a_choice"],
      [{ after: "nonsense" }, "after:invalid_cursor"],
      [{ locale: "!" }, "locale:invalid_locale"],
    ];
    for (const [query, reason] of CASES) {
      expect(await server.admin.refusal("GET", items + queryString(query))).toBe(`400 BAD_REQUEST ${reason}`);
    }
    for (const filter of [nested(16), many(200), list(1000)])
      expect(await server.admin.get(items, { filter })).toEqual([]);
  });
});

describe("relations", () => {
  async function blog(onDelete) {
    const authors = await server.collection({ name: "text" });
    const posts = await server.collection({
      title: "text",
      author: { type: "relation", to: authors.slug, onDelete },
      editor: { type: "relation", to: authors.slug },
    });
    await server.admin.post(authors.items, [
      { id: "z", name: "Abe" },
      { id: "a", name: "Zoe" },
    ]);
    await server.admin.post(posts.items, [
      { id: "1", author: "a", editor: "a" },
      { id: "2", author: "z", editor: "a" },
      { id: "3" },
    ]);
    return { authors, posts };
  }

  test("filter, sort, fields and expand follow a relation", async () => {
    const { posts } = await blog();
    const found = async (query) => ids(await server.admin.get(posts.items, query));
    expect(await found({ filter: { "author.name": { _eq: "Zoe" } } })).toEqual(["1"]);
    expect(await found({ filter: { author: { name: { _neq: "Zoe" } } } })).toEqual(["2", "3"]);
    expect(await found({ sort: "author.name" })).toEqual(["2", "1", "3"]);
    expect(await server.admin.get(`${posts.items}/1`, { fields: "id,author.name" })).toEqual({
      id: "1",
      author: { name: "Zoe" },
    });
    expect(await server.admin.get(`${posts.items}/2`, { expand: "editor" })).toMatchObject({
      author: "z",
      editor: { id: "a", name: "Zoe" },
    });
    expect(await server.admin.refusal("POST", posts.items, { author: "nobody" })).toBe(
      "422 VALIDATION author:related_not_found",
    );
  });

  test("a list with two relations runs as many statements for 50 rows as for 2", async () => {
    const { authors, posts } = await blog();
    const people = await server.admin.post(
      authors.items,
      Array.from({ length: 50 }, () => ({})),
    );
    await server.admin.post(
      posts.items,
      people.map(({ id }) => ({ author: id, editor: id })),
    );
    async function statementsFor(run) {
      const from = server.statements.length;
      await run();
      return server.statements.slice(from).filter((sql) => sql.includes('"items_')).length;
    }
    for (const limit of [2, 50]) {
      expect(await statementsFor(() => server.admin.get(posts.items, { limit, expand: "author,editor" }))).toBe(3);
      const query = `{ ${posts.graphql.list}(limit: ${limit}) { author { name } editor { name } } }`;
      expect(await statementsFor(() => server.admin.query(query))).toBe(2);
    }
  });

  test.each([
    [
      "set_null",
      [{ id: "1", author: null, editor: null }, { id: "2", author: "z", editor: null }, { id: "3" }],
      ["updated 1", "updated 1", "updated 2"],
    ],
    ["cascade", [{ id: "2", editor: null }, { id: "3" }], ["updated 2", "deleted 1"]],
  ])("%s tells the feed of every row it touches, and a restore undoes it", async (onDelete, left, events) => {
    const { authors, posts } = await blog(onDelete);
    const undated = async () => (await server.admin.get(posts.items)).map((row) => ({ ...row, updatedAt: undefined }));
    const before = await undated();
    const feed = await server.admin.subscribe(posts.slug);
    await server.admin.delete(`${authors.items}/a`);
    expect(await server.admin.get(posts.items)).toMatchObject(left);
    expect((await feed.take(events.length)).sort()).toEqual(events.toSorted());
    expect(await server.admin.post(`${authors.items}/restore`, { ids: ["a"] })).toMatchObject([
      { id: "a", name: "Zoe" },
    ]);
    expect(await undated()).toEqual(before);
    expect(await server.admin.refusal("POST", `${authors.items}/restore`, { ids: ["a"] })).toBe(
      "404 NOT_FOUND row_not_found",
    );
  });

  test("restrict refuses, and changes nothing", async () => {
    const { authors, posts } = await blog("restrict");
    expect(await server.admin.refusal("DELETE", `${authors.items}/a`)).toBe("409 CONFLICT row_in_use");
    expect(await server.admin.get(`${posts.items}/2`)).toMatchObject({ editor: "a" });
  });

  test("rows of one batch may point to each other, and a cascade round a cycle ends", async () => {
    const { items, slug, definition } = await server.collection({});
    await server.admin.post(`${definition}/fields`, { name: "next", type: "relation", to: slug, onDelete: "cascade" });
    await server.admin.post(items, [
      { id: "a", next: "b" },
      { id: "b", next: "c" },
      { id: "c", next: "a" },
      { id: "d" },
    ]);
    await server.admin.delete(`${items}/b`);
    expect(ids(await server.admin.get(items))).toEqual(["d"]);
    await server.admin.post(`${items}/restore`, { ids: ["b"] });
    expect((await server.admin.get(items)).map(({ next }) => next)).toEqual(["b", "c", "a", null]);
  });
});
