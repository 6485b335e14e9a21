import { buildClientSchema, getIntrospectionQuery, validateSchema } from "graphql";
import { serverAudits } from "graphql-http";
import { beforeAll, describe, expect, test } from "vitest";
import { ownServer, useServer } from "../testing/test-server.ts";
import { Schemas } from "./schemas.ts";

const server = useServer();

beforeAll(async () => {
  const fields = [
    { name: "title", type: "text", required: true },
    { name: "views", type: "integer" },
    { name: "day", type: "date" },
    { name: "extra", type: "json" },
    { name: "parent", type: "relation", to: "blog_posts" },
  ];
  await server.admin.post("/api/collections", { slug: "blog_posts", fields });
});

test("every audit of graphql-http passes", async () => {
  const audits = serverAudits({ url: `${server.running.url}/api/graphql` });
  const results = await Promise.all(audits.map((audit) => audit.fn()));
  expect(results.length).toBeGreaterThan(50);
  expect(results.filter(({ status }) => status !== "ok").map(({ name, reason }) => `${name}: ${reason}`)).toEqual([]);
});

test("a row is created, read, updated and deleted under the contract's names", async () => {
  const { admin } = server;
  const { row } = await admin.query(
    `mutation { row: createBlogPosts(data: {title: "a", extra: {list: [1, null]}}) { id updatedAt extra } }`,
  );
  expect(row.extra).toEqual({ list: [1, null] });
  const update = `mutation ($id: ID!, $updatedAt: String) {
    updateBlogPosts(id: $id, data: {views: 3, parent: $id}, expectedUpdatedAt: $updatedAt) { title parent { views } }
  }`;
  expect(await admin.query(update, row)).toEqual({ updateBlogPosts: { title: "a", parent: { views: 3 } } });
  expect(await admin.graphqlRefusal(update, row)).toBe("CONFLICT row_changed");
  const lists = `query ($filter: JSON, $views: Int) {
    variable: blogPosts(filter: $filter, limit: null) { ...Title }
    inline: blogPosts(filter: {_or: [{parent: {views: {_eq: $views}}}]}) { ... on BlogPosts { title } }
    text: blogPosts(filter: "{\\"$not\\": {\\"views\\": {\\"_eq\\": 3}}}") { title }
  } fragment Title on BlogPosts { title }`;
  expect(await admin.query(lists, { filter: { $and: [{ views: { _gt: 2 } }] }, views: 3 })).toEqual({
    variable: [{ title: "a" }],
    inline: [{ title: "a" }],
    text: [],
  });
  expect(await admin.query(`mutation ($id: ID!) { deleteBlogPosts(id: $id) }`, row)).toEqual({ deleteBlogPosts: true });
  expect(await admin.query(`query ($id: ID!) { blogPost(id: $id) { id } }`, row)).toEqual({ blogPost: null });
  expect(await admin.graphqlRefusal(`mutation ($id: ID!) { deleteBlogPosts(id: $id) }`, row)).toBe(
    "NOT_FOUND row_not_found",
  );
});

test("aggregates summarize and group, largest group first", async () => {
  const { items, graphql } = await server.collection({ done: "boolean", size: "integer", day: "date" });
  const query = (args = "") =>
    `{ groups: ${graphql.aggregate}${args} { group count sum { size } avg { size } min { day } max { size } } }`;
  const nothing = { sum: { size: null }, avg: { size: null }, min: { day: null }, max: { size: null } };
  expect(await server.admin.query(query())).toEqual({ groups: [{ group: null, count: 0, ...nothing }] });
  await server.admin.post(items, [
    {},
    { done: true, size: 2147483647, day: "2020-04-08" },
    { done: true, size: 2, day: "2021-01-01" },
  ]);
  expect((await server.admin.query(query(`(groupBy: "done")`))).groups).toEqual([
    {
      group: true,
      count: 2,
      sum: { size: 2147483649 },
      avg: { size: 1073741824.5 },
      min: { day: "2020-04-08" },
      max: { size: 2147483647 },
    },
    { group: null, count: 1, ...nothing },
  ]);
  await server.admin.post(
    items,
    Array.from({ length: 999 }, () => ({})),
  );
  expect(await server.admin.graphqlRefusal(query(`(groupBy: "id")`))).toBe("BAD_REQUEST groupBy:too_many_rows");
  expect((await server.admin.query(query(`(groupBy: "id", limit: 3)`))).groups).toHaveLength(3);
});

describe("errors", () => {
  test("bad input gets the contract's error and writes nothing", async () => {
    const { graphql, items } = await server.collection({ title: { type: "text", required: true }, views: "integer" });
    const CASES = [
      [{ title: 1 }, "VALIDATION title:wrong_type"],
      [{ title: "a", views: "x" }, "VALIDATION views:wrong_type"],
      [{ title: "a", views: 2147483648 }, "VALIDATION views:integer_too_large"],
      [{ title: "a", nope: 1 }, "VALIDATION nope:unknown_field"],
      [{ views: 1 }, "VALIDATION title:required"],
    ];
    for (const [data, refusal] of CASES) {
      const inline = JSON.stringify(data).replace(/"(\w+)":/g, "$1:");
      expect(await server.admin.graphqlRefusal(`mutation { ${graphql.create}(data: ${inline}) { id } }`)).toBe(refusal);
      expect(
        await server.admin.graphqlRefusal(
          `mutation ($data: ${graphql.input}!) { ${graphql.create}(data: $data) { id } }`,
          { data },
        ),
      ).toBe(refusal);
    }
    expect(await server.admin.graphqlRefusal(`{ ${graphql.list} { nope } }`)).toBe("BAD_REQUEST nope:unknown_field");
    expect(await server.admin.graphqlRefusal("{ unclosed")).toBe("BAD_REQUEST invalid_query");
    const malformed = await server.admin.send("POST", "/api/graphql", '{"query":');
    expect([malformed.status, malformed.json.errors[0].extensions.details]).toEqual([
      400,
      [{ reason: "malformed_json" }],
    ]);
    const byGet = await server.admin.send(
      "GET",
      `/api/graphql?query=mutation{${graphql.create}(data:{title:"a"}){id}}`,
    );
    expect(byGet.status).toBe(405);
    expect(await server.admin.get(items)).toEqual([]);
  });

  test.each(["production", "development"])("anything unexpected is masked and logged in %s", async (NODE_ENV) => {
    const own = await ownServer({ NODE_ENV });
    const { slug, items, graphql } = await own.collection({});
    await own.running.core.database.kysely.schema.dropTable(`items_${slug}`).execute();
    const rest = await own.admin.send("GET", items);
    const [{ message, extensions }] = (await own.admin.graphql(`{ ${graphql.list} { id } }`)).errors;
    expect([rest.status, rest.json.error.message, message, extensions.code]).toEqual([
      500,
      "Unexpected error.",
      "Unexpected error.",
      "INTERNAL",
    ]);
    for (const shown of [rest.json, extensions]) {
      expect(JSON.stringify(shown).includes(`items_${slug}`)).toBe(NODE_ENV === "development");
      expect(own.logs.find((line) => line.includes(shown.requestId))).toContain(`items_${slug}`);
    }
  });
});

describe("limits", () => {
  const nested = (depth) => `{ blogPosts(limit: 1) ${"{ parent ".repeat(depth - 2)}{ id }${" }".repeat(depth - 2)} }`;
  const repeat = (count, text) => Array.from({ length: count }, (_, at) => text(at)).join(" ");

  test("admit introspection and a full page with relations", async () => {
    const schema = buildClientSchema(
      await server.admin.query(getIntrospectionQuery({ specifiedByUrl: true, inputValueDeprecation: true })),
    );
    expect(validateSchema(schema)).toEqual([]);
    const row = "id title views day extra createdAt updatedAt";
    expect(
      await server.admin.query(`{ blogPosts(limit: 1000) { ${row} parent { ${row} parent { ${row} } } } }`),
    ).toEqual({ blogPosts: [] });
    expect(await server.admin.query(nested(12))).toEqual({ blogPosts: [] });
  });

  test("refuse depth and cost, with variables, before any statement runs", async () => {
    const wide = `query ($n: Int) { ${repeat(100, (at) => `a${at}: blogPosts(limit: $n) { id title }`)} }`;
    const doubling = `{ blogPosts { ...f0 } } ${repeat(40, (at) => `fragment f${at} on BlogPosts { ...f${at + 1} ...f${at + 1} }`)} fragment f40 on BlogPosts { id }`;
    const from = server.statements.length;
    expect(await server.admin.graphqlRefusal(nested(13))).toBe("BAD_REQUEST query_too_deep");
    expect(
      await server.admin.graphqlRefusal(`{ blogPosts(filter: ${"[".repeat(20_000)}${"]".repeat(20_000)}) { id } }`),
    ).toBe("BAD_REQUEST query_too_deep");
    expect(await server.admin.graphqlRefusal(wide, { n: 1000 })).toBe("BAD_REQUEST query_too_costly");
    expect(await server.admin.graphqlRefusal(doubling)).toBe("BAD_REQUEST query_too_costly");
    expect(await server.admin.graphqlRefusal(`{ blogPosts { ${"id ".repeat(1000)} } }`)).toBe(
      "BAD_REQUEST query:too_many_values",
    );
    expect(server.statements.slice(from).filter((sql) => sql.includes("items_"))).toEqual([]);
    expect(Object.keys(await server.admin.query(wide, { n: 1 }))).toHaveLength(100);
  });
});

describe("the schema", () => {
  test("is rebuilt only when the definitions' hash changes", async () => {
    const { definition } = await server.collection({ title: "text" });
    const schemas = new Schemas();
    const current = async () => schemas.of((await server.running.core.store.current()).collections);
    const first = await current();
    await server.admin.patch(`${definition}/fields/title`, { label: "Heading", max: 5 });
    expect(await current()).toBe(first);
    await server.admin.patch(`${definition}/fields/title`, { name: "heading" });
    expect(await current()).not.toBe(first);
  });

  test("shows a caller only the collections that they have a rule for", async () => {
    const { slug, graphql } = await server.collection({ post: { type: "relation", to: "blog_posts" } });
    const member = await server.member(await server.role({ collection: slug, action: "read" }));
    const queriesOf = async (client) =>
      Object.keys(
        buildClientSchema(await client.query(getIntrospectionQuery()))
          .getQueryType()
          .getFields(),
      );
    expect(await queriesOf(server.anonymous)).toEqual(["changeCursor"]);
    expect(await queriesOf(member)).toEqual([graphql.list, graphql.single, graphql.aggregate, "changeCursor"]);
    expect(JSON.stringify(await server.anonymous.graphql("{ blogPostz { id } }"))).not.toContain("blogPosts");
  });
});
