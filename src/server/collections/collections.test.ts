import { describe, expect, test } from "vitest";
import { fresh, ownServer, useServer } from "../testing/test-server.ts";

const server = useServer();

describe("definitions", () => {
  test("a bad definition is refused with its place, and nothing is made", async () => {
    const CASES = [
      [{ name: "Title", type: "text" }, "name:invalid_name"],
      [{ name: "a".repeat(49), type: "text" }, "name:invalid_name"],
      [{ name: "created_at", type: "text" }, "name:reserved_name"],
      [{ name: "a", type: "string" }, "type:not_a_choice"],
      [{ name: "a" }, "type:required"],
      [{ name: "a", type: "text", requierd: true }, "requierd:unknown_field"],
      [{ name: "a", type: "json", unique: true }, "unique:option_not_supported"],
      [{ name: "a", type: "integer", localized: true }, "localized:option_not_supported"],
      [{ name: "a", type: "integer", min: 2, max: 1 }, "min:min_above_max"],
      [{ name: "a", type: "date", min: 3 }, "min:invalid_date"],
      [{ name: "a", type: "integer", default: "x" }, "default:wrong_type"],
      [{ name: "a", type: "text", choices: ["x"], default: "y" }, "default:not_a_choice"],
      [{ name: "a", type: "relation" }, "to:required"],
      [{ name: "a", type: "relation", to: "nowhere" }, "to:collection_not_found"],
      [{ name: "a", type: "relation", to: "bad", required: true, onDelete: "set_null" }, "onDelete:required_set_null"],
    ];
    for (const [field, reason] of CASES) {
      const body = { slug: "bad", fields: [{ name: "first", type: "text" }, field] };
      expect(await server.admin.refusal("POST", "/api/collections", body)).toBe(`422 VALIDATION fields.1.${reason}`);
    }
    expect(await server.admin.refusal("POST", "/api/collections", { slug: "bad slug" })).toBe(
      "422 VALIDATION slug:invalid_name",
    );
    expect(await server.admin.refusal("GET", "/api/collections/bad")).toBe("404 NOT_FOUND collection_not_found");
  });

  test("a slug works or is refused for the name that clashes, and GraphQL keeps working", async () => {
    const { admin } = await ownServer();
    const outcomes = {};
    const SLUGS = [
      "posts",
      "subscription",
      "post",
      "posts_input",
      "posts_aggregate",
      "posts_",
      "string",
      "change_cursor",
    ];
    for (const slug of [...SLUGS, "categories", "news", "blog_people", "dragoman_users", "i18n_strings", "s"]) {
      const { json } = await admin.send("POST", "/api/collections", { slug });
      outcomes[slug] =
        json.data?.graphql.single ?? `${json.error.details[0].reason} ${json.error.details[0].params.name}`;
    }
    expect(outcomes).toEqual({
      posts: "post",
      subscription: "graphql_name_clash Subscription",
      post: "graphql_name_clash post",
      posts_input: "graphql_name_clash PostsInput",
      posts_aggregate: "graphql_name_clash PostsAggregate",
      posts_: "graphql_name_clash Posts",
      string: "graphql_name_clash String",
      change_cursor: "graphql_name_clash changeCursor",
      categories: "category",
      news: "newsById",
      blog_people: "blogPerson",
      dragoman_users: "dragomanUser",
      i18n_strings: "i18nString",
      s: "sById",
    });
    expect(await admin.refusal("POST", "/api/collections", { slug: "posts" })).toBe("409 CONFLICT slug:name_taken");
    expect(await admin.query(`{ posts { id } newsById(id: "x") { id } dragomanUsers { id } }`)).toEqual({
      posts: [],
      newsById: null,
      dragomanUsers: [],
    });
  });

  test("labels, order and the title field can be changed", async () => {
    const { definition } = await server.collection({
      a: "text",
      b: { type: "text", choices: ["x"], choiceLabels: { x: { tr: "İks" }, gone: "G" } },
    });
    const changed = await server.admin.patch(definition, {
      label: { en: "Things", pt_br: "Coisas" },
      fieldOrder: ["b", "a"],
      titleField: "a",
    });
    expect(changed).toMatchObject({
      label: { "pt-BR": "Coisas" },
      titleField: "a",
      fields: [{ name: "b" }, { name: "a" }],
    });
    expect(changed.fields[0].choiceLabels).toEqual({ x: { tr: "İks" } });
    expect(await server.admin.get(definition)).toEqual(changed);
    expect(await server.admin.refusal("PATCH", definition, { fieldOrder: ["a", "a"] })).toBe(
      "422 VALIDATION fieldOrder:incomplete_order",
    );
    expect((await server.admin.patch(`${definition}/fields/a`, { name: "c" })).titleField).toBe("c");
  });

  test("the sample data loads once, whole", async () => {
    await server.admin.post("/api/sample-data");
    expect(await server.admin.get("/api/items/countries/JP", { fields: "native_name,region.name" })).toEqual({
      native_name: "日本",
      region: { name: "Eastern Asia" },
    });
    expect(await server.admin.refusal("POST", "/api/sample-data")).toBe("409 CONFLICT slug:name_taken");
  });
});

describe("renaming", () => {
  test("values, rules, relations, indexes and views follow a field and its collection", async () => {
    const authors = await server.collection({ name: { type: "text", unique: true, indexed: true }, secret: "text" });
    const posts = await server.collection({ name: "text", author: { type: "relation", to: authors.slug } });
    await server.admin.post(authors.items, [
      { id: "a", name: "Zoë", secret: "s" },
      { id: "b", name: "Abe" },
    ]);
    await server.admin.post(posts.items, [
      { id: "1", name: "x", author: "a" },
      { id: "2", name: "x", author: "b" },
    ]);
    const condition = {
      $or: [{ "author.name": { _eq: "Zoë" } }, { author: { name: { _eq: "Zoë" } } }],
      name: { _eq: "x" },
    };
    const member = await server.member(
      await server.role(
        { collection: authors.slug, action: "read", condition: { name: { _neq: "Abe" } }, fields: ["name"] },
        { collection: posts.slug, action: "read", condition },
      ),
    );
    const state = {
      filter: { "author.name": { _null: false } },
      sort: "-author.name,name",
      columns: [{ name: "name", width: 90 }],
    };
    await server.admin.post(`${posts.definition}/views`, { name: "All", state });

    const slug = fresh("writers");
    await server.admin.patch(`${authors.definition}/fields/name`, { name: "full_name" });
    await server.admin.patch(authors.definition, { slug });

    expect(await member.get(posts.items, { fields: "id,author.full_name" })).toEqual([
      { id: "1", author: { full_name: "Zoë" } },
    ]);
    expect(await member.query(`{ rows: ${slug}(q: "zoe") { full_name } }`)).toEqual({ rows: [{ full_name: "Zoë" }] });
    expect(await member.refusal("GET", `/api/items/${slug}?fields=secret`)).toBe(
      "403 FORBIDDEN secret:field_forbidden",
    );
    expect(await server.admin.refusal("POST", `/api/items/${slug}`, { full_name: "Abe" })).toBe(
      "409 CONFLICT full_name:not_unique",
    );
    expect((await server.admin.get(`${posts.definition}/views`))[0].state).toEqual({
      ...state,
      filter: { "author.full_name": { _null: false } },
      sort: "-author.full_name,name",
    });
    await server.admin.delete(`/api/items/${slug}/b`);
    expect((await server.admin.get(`${posts.items}/2`)).author).toBeNull();
    // The old names are free again, with their indexes.
    await server.admin.post("/api/collections", {
      slug: authors.slug,
      fields: [{ name: "name", type: "text", unique: true }],
    });
  });

  test("writers who meet a rename halfway either land or are told, and none is lost", async () => {
    const { items, definition } = await server.collection({ kept: "text", old: "text" });
    const write = (kept) => server.admin.refusal("POST", items, { kept, old: "v" });
    const early = Array.from({ length: 10 }, () => write("a"));
    const renamed = server.admin.patch(`${definition}/fields/old`, { name: "renamed" });
    const outcomes = await Promise.all([...early, ...Array.from({ length: 10 }, () => write("b"))]);
    await renamed;
    expect(outcomes.filter((outcome) => outcome !== "201" && outcome !== "422 VALIDATION old:unknown_field")).toEqual(
      [],
    );
    const rows = await server.admin.get(items, { fields: "renamed" });
    expect(rows).toEqual(outcomes.filter((outcome) => outcome === "201").map(() => ({ renamed: "v" })));
  });
});

describe("changing a type or a constraint", () => {
  async function holding(field, values) {
    const collection = await server.collection({ value: field });
    await server.admin.post(
      collection.items,
      values.map((value, at) => ({ id: `r${at}`, value })),
    );
    const read = async () => (await server.admin.get(collection.items, { sort: "id" })).map(({ value }) => value);
    return { ...collection, field: `${collection.definition}/fields/value`, read };
  }

  test.each([
    ["text", ["12", " -3 ", "", null], "integer", [12, -3, null, null]],
    ["text", ["1.5", "1e3"], "number", [1.5, 1000]],
    ["text", ["Yes", "0"], "boolean", [true, false]],
    ["text", ['{"a":1}', "plain"], "json", [{ a: 1 }, "plain"]],
    ["integer", [7], "text", ["7"]],
    ["number", [2], "integer", [2]],
    ["boolean", [true], "integer", [1]],
    ["date", ["2020-04-08"], "timestamp", ["2020-04-08T00:00:00.000Z"]],
    ["timestamp", ["2020-04-08T00:00:00Z"], "date", ["2020-04-08"]],
    ["json", [{ a: [1] }, "x", 3], "longtext", ['{"a":[1]}', "x", "3"]],
  ])("%s %j becomes %s", async (from, values, type, expected) => {
    const { field, read } = await holding({ type: from, indexed: from !== "json" }, values);
    await server.admin.patch(field, { type });
    expect(await read()).toEqual(expected);
  });

  test.each([
    [
      "text",
      ["1", "007", "x", "12345678901234567890"],
      { type: "number" },
      ["r1:wrong_type", "r2:wrong_type", "r3:wrong_type"],
    ],
    ["number", [1, 1.5, 3e9], { type: "integer" }, ["r1:wrong_type", "r2:integer_too_large"]],
    ["timestamp", ["2020-04-08T10:00:00.000Z"], { type: "date" }, ["r0:invalid_date"]],
    ["text", ["1", "1.0"], { type: "number", unique: true }, ["r1:not_unique"]],
    ["text", ["a", null, "a"], { unique: true }, ["r2:not_unique"]],
    ["text", ["a", null], { required: true }, ["r1:required"]],
    ["text", ["a", "long"], { max: 2, name: "other" }, ["r1:too_long"]],
    ["longtext", ["x".repeat(501)], { indexed: true }, ["r0:too_long"]],
    ["integer", [1, 5], { choices: [1, 2] }, ["r1:not_a_choice"]],
  ])("%s %j is refused %j with the rows that do not fit", async (type, values, patch, misfits) => {
    const { field, read, definition } = await holding(type, values);
    const before = await server.admin.get(definition);
    const [summary, ...rows] = (await server.admin.send("PATCH", field, patch)).json.error.details;
    expect(summary).toEqual({ reason: "rows_do_not_fit", params: { count: misfits.length } });
    expect(rows.map(({ rowId, reason }) => `${rowId}:${reason}`)).toEqual(misfits);
    expect(await read()).toEqual(values);
    expect(await server.admin.get(definition)).toEqual(before);
  });

  test("text becomes a relation only if every row points somewhere, and can become text again", async () => {
    const { field, slug, items, read } = await holding("text", ["r1", "nowhere"]);
    const patch = { type: "relation", to: slug };
    expect(await server.admin.refusal("PATCH", field, patch)).toBe(
      "422 VALIDATION rows_do_not_fit value:related_not_found",
    );
    await server.admin.patch(`${items}/r1`, { value: "r0" });
    await server.admin.patch(field, patch);
    expect((await server.admin.get(`${items}/r0`, { expand: "value" })).value.id).toBe("r1");
    await server.admin.patch(field, { type: "text" });
    expect(await read()).toEqual(["r1", "r0"]);
  });

  test("a default fills the rows of a new or newly required field, over several pages", async () => {
    const { items, definition } = await server.collection({ size: "integer" });
    for (let page = 0; page < 3; page++)
      await server.admin.post(
        items,
        Array.from({ length: 900 }, () => ({})),
      );
    const added = { name: "state", type: "text", required: true };
    expect((await server.admin.send("POST", `${definition}/fields`, added)).json.error.details[0].params).toEqual({
      count: 2700,
    });
    await server.admin.post(`${definition}/fields`, { ...added, default: "Néw" });
    await server.admin.patch(`${definition}/fields/size`, { required: true, default: 4 });
    const { json } = await server.admin.send(
      "GET",
      `${items}?limit=0&q=new&meta=filter_count&filter={"size":{"_eq":4}}`,
    );
    expect(json.meta.filter_count).toBe(2700);
  });
});

describe("deleting", () => {
  test("says how much it removes, and a dry run removes nothing", async () => {
    const { items, definition, slug } = await server.collection({ a: { type: "text", unique: true, indexed: true } });
    await server.admin.post(items, [{ id: "1", a: "x" }, { id: "2" }]);
    expect(await server.admin.delete(`${definition}/fields/a?dryRun=true`)).toEqual({ rows: 1 });
    expect(await server.admin.delete(`${definition}?dryRun=true`)).toEqual({ rows: 2 });
    expect(await server.admin.refusal("DELETE", `${definition}?dryRun=yes`)).toBe("400 BAD_REQUEST dryRun:wrong_type");
    expect(await server.admin.delete(`${definition}/fields/a`)).toEqual({ rows: 1 });
    await server.admin.post(`${definition}/fields`, { name: "a", type: "text" });
    expect((await server.admin.get(`${items}/1`)).a).toBeNull();
    expect((await server.admin.get(`${items}/1/history`))[0].changes).toEqual([]);
    expect(await server.admin.delete(definition)).toEqual({ rows: 2 });
    await server.admin.post("/api/collections", { slug });
    expect(await server.admin.get(items)).toEqual([]);
  });

  test("is refused while a relation or a rule's condition depends on it", async () => {
    const target = await server.collection({ open: "boolean", listed: "text" });
    const holder = await server.collection({ target: { type: "relation", to: target.slug } });
    const role = await server.role(
      { collection: holder.slug, action: "read", condition: { "target.open": { _eq: true } } },
      { collection: target.slug, action: "read", fields: ["listed"] },
    );
    expect(await server.admin.refusal("DELETE", target.definition)).toBe("409 CONFLICT collection_in_use");
    expect(await server.admin.refusal("DELETE", `${target.definition}/fields/open`)).toBe("409 CONFLICT used_by_rule");
    expect(await server.admin.refusal("PATCH", `${target.definition}/fields/open`, { type: "text" })).toBe(
      "409 CONFLICT used_by_rule",
    );
    await server.admin.delete(`${target.definition}/fields/listed`);
    await server.admin.delete(holder.definition);
    expect(await server.admin.get(`/api/roles/${role}/permissions`)).toMatchObject([
      { collection: target.slug, fields: [] },
    ]);
  });
});
