import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { GraphQLError, GraphQLObjectType, GraphQLSchema, GraphQLString } from "graphql";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { PACKAGE_FOLDER } from "../package-files.ts";
import { expectDocExamplesToWork, writeDocExamples } from "../testing/doc-examples.ts";
import { GRAPHQL_CLIENTS } from "../testing/graphql-clients.ts";
import { startServerProcess } from "../testing/server-process.ts";
import { createTestDatabase, ON_POSTGRES } from "../testing/test-database.ts";
import { ownServer, WITH_ADMIN } from "../testing/test-server.ts";
import { ApiError, defineExtension, defineTopic } from "./api.ts";
import { prepareExtension } from "./prepare-extension.ts";

function projectFolder() {
  const folder = mkdtempSync(join(tmpdir(), "dragoman-project-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

function serverWith(extension, env = {}) {
  return ownServer(env, { extensions: [prepareExtension(defineExtension({ name: "test", ...extension }))] });
}

test("the examples in the docs work", async () => {
  const cwd = projectFolder();
  symlinkSync(join(PACKAGE_FOLDER, "node_modules"), join(cwd, "node_modules"), "junction");
  expect(writeDocExamples(cwd)).toHaveLength(5);
  const database = await createTestDatabase();
  onTestFinished(() => database.remove());
  const server = await startServerProcess({ ...database.env, ...WITH_ADMIN }, { cwd });
  await expectDocExamplesToWork(server);
  expect(await server.kill("SIGTERM")).toMatchObject({ code: 0, stderr: "" });
});

test("a config that cannot work gives one line that says why", async () => {
  const server = await ownServer();
  await server.admin.post("/api/collections", { slug: "posts" });
  const folder = projectFolder();
  const ping = `typeDefs: "type Query { ping: Int! }", resolvers: { Query: { ping: () => 1 } }`;
  const config = (...extensions) =>
    `export default { extensions: [${extensions.map((each) => `{ name: "mine", ${each} }`)}] };`;
  const CASES = [
    ["export default {", /^Cannot load .*config-0\.ts: .*Unexpected token/],
    ["import 'no-such-package';", /Cannot find module 'no-such-package'/],
    ["export const config = {};", /must end with `export default defineConfig/],
    [config(`typeDefs: "type Query { a: Missing }"`), /extension "mine" .*Unknown type "Missing"/],
    [config(`typeDefs: "type Query { a: Int }"`), /"Query.a" has no resolver/],
    [config(`schema: {}`), /is not a GraphQLSchema/],
    [config(`${ping}, fields: { "Query.pong": {} }`), /"Query.pong", which is no field/],
    [config(`${ping}, fields: { "Query.ping": { alow: "anyone" } }`), /Query.ping.alow: There is no such field/],
    [config(`${ping}, fields: { "Query.ping": { otherwise: "null" } }`), /"Query.ping" cannot be null/],
    [config(ping, ping), /the GraphQL name "ping" is already used by mine/],
    [
      config(ping.replaceAll("ping", "post")),
      /^The extension "mine" and the collection "posts" both use the GraphQL name "post"/,
    ],
    [config(`${ping}, shared() { throw new Error("No key") }`), /^The extension "mine" could not start: No key\.$/],
  ];
  for (const [at, [source, line]] of CASES.entries()) {
    const file = join(folder, `config-${at}.ts`);
    writeFileSync(file, source);
    const error = await server.startNode({ DRAGOMAN_CONFIG: file }).then(
      (node) => node.close(),
      (thrown) => thrown,
    );
    expect([error?.name, error?.message, error?.message.includes("\n")]).toEqual([
      "OperatorError",
      expect.stringMatching(line),
      false,
    ]);
  }
});

test("a schema with its own root name joins ours, and keeps its names from collections", async () => {
  const root = new GraphQLObjectType({
    name: "Root",
    fields: () => ({
      invoices: { type: GraphQLString, resolve: () => "none" },
      again: { type: root, resolve: () => ({}) },
    }),
  });
  const { admin } = await serverWith({ schema: new GraphQLSchema({ query: root }) });
  expect(await admin.refusal("POST", "/api/collections", { slug: "invoices" })).toBe(
    "409 CONFLICT slug:graphql_name_clash",
  );
  await admin.post("/api/collections", { slug: "posts" });
  expect(await admin.query("{ again { invoices posts { id } } }")).toEqual({ again: { invoices: "none", posts: [] } });
});

test("expected errors keep their message, code, status and headers, and all others are masked", async () => {
  const THROWN = {
    expected: new ApiError("Slow down.", { code: "BUSY", status: 429, headers: { "retry-after": "7" } }),
    plain: new GraphQLError("Not like that."),
    bug: new Error("secret"),
    wrapped: new GraphQLError("secret", { originalError: new Error("secret") }),
  };
  const server = await serverWith({
    typeDefs: "type Query { fail(how: String!): Int }",
    resolvers: { Query: { fail: (_, { how }) => (THROWN[how] ? Promise.reject(THROWN[how]) : "secret") } },
  });
  async function outcome(how) {
    const { status, headers, json } = await server.admin.send("POST", "/api/graphql", {
      query: `{ fail(how: "${how}") }`,
    });
    return [status, headers.get("retry-after"), json.errors[0].extensions.code, json.errors[0].message];
  }
  expect(await outcome("expected")).toEqual([429, "7", "BUSY", "Slow down."]);
  expect(await outcome("plain")).toEqual([200, null, "BAD_REQUEST", "Not like that."]);
  for (const how of ["bug", "wrapped", "wrong type"])
    expect(await outcome(how)).toEqual([200, null, "INTERNAL", "Unexpected error."]);
  expect(server.logs.filter((line) => line.includes("secret"))).toHaveLength(3);
});

test("a field's cost counts toward the limit, through an interface too", async () => {
  const { admin } = await serverWith({
    typeDefs: `interface Priced { price: Int } type Quote implements Priced { price: Int } type Query { quotes(first: Int!): [Priced] }`,
    resolvers: { Query: { quotes: () => [{ __typename: "Quote", price: 1 }] } },
    fields: { "Query.quotes": { listSize: "first" }, "Quote.price": { cost: 1000 } },
  });
  const query = "query ($first: Int!) { quotes(first: $first) { price } }";
  expect(await admin.query(query, { first: 200 })).toEqual({ quotes: [{ price: 1 }] });
  expect(await admin.graphqlRefusal(query, { first: 300 })).toBe("BAD_REQUEST query_too_costly");
});

test("services are made once or for each operation and disposed, and items acts as the caller", async () => {
  const events = [];
  const server = await serverWith({
    shared({ onDispose }) {
      onDispose(() => events.push("shared disposed"));
      return { slug: "notes" };
    },
    perRequest({ services, onDispose }) {
      events.push(`made beside ${services.slug}`);
      onDispose(() => events.push("disposed"));
      onDispose(() => Promise.reject(new Error("A failure here stops no other step")));
      return { at: new Date(0) };
    },
    typeDefs: "type Mutation { note: JSON }",
    resolvers: { Mutation: { note: (_, __, { items, services }) => items.create(services.slug, { at: services.at }) } },
  });
  await server.admin.post("/api/collections", {
    slug: "notes",
    ownerScoped: true,
    fields: [{ name: "at", type: "timestamp" }],
  });
  const member = await server.member();
  const feed = await member.subscribe("notes");
  const { a } = await member.query("mutation { a: note b: note }");
  expect(a).toMatchObject({ ownerId: member.id, at: "1970-01-01T00:00:00.000Z" });
  expect(await feed.take(1)).toEqual([`created ${a.id}`]);
  await member.query("{ notes { id } }");
  await server.running.close();
  expect(events).toEqual(["made beside notes", "disposed", "shared disposed"]);
});

describe.each(Object.keys(GRAPHQL_CLIENTS))("subscriptions over %s", (protocol) => {
  const [news, alerts] = [defineTopic<number>("news"), defineTopic<number>("alerts")];

  async function setUp() {
    const state = { open: 0 };
    const server = await serverWith({
      perRequest({ onDispose }) {
        state.open++;
        onDispose(() => state.open--);
      },
      typeDefs: `type Mutation { send(values: [Int!]!, alert: Boolean): Boolean } type Subscription { value(throttleMs: Int): Int, never: Int }`,
      resolvers: {
        Mutation: {
          async send(_, { values, alert }, { publish }) {
            await Promise.all(values.map((value) => publish(alert ? alerts.for(1) : news, value)));
          },
        },
        Subscription: {
          async *value(_, { throttleMs }, { listen }) {
            const values = listen([news, alerts.for("1")], { throttleMs, filter: async (value) => value >= 0 });
            yield 0;
            yield* values;
          },
          async *never() {
            yield 0;
            await new Promise(() => {});
          },
        },
      },
      fields: { "Subscription.value": { allow: ["Listeners"] } },
    });
    const { id: role } = await server.admin.post("/api/roles", { name: "Listeners" });
    const member = await server.member(role);
    const key = await server.key({}, member);
    async function watch(field, at = key) {
      const results = GRAPHQL_CLIENTS[protocol](at).iterate({ query: `subscription { value: ${field} }` });
      const next = async () => {
        const { value } = await results.next();
        return value.errors?.[0].extensions.code ?? value.data.value;
      };
      expect(await next()).toBe(0);
      return { next, stop: () => results.return() };
    }
    const send = (values, alert = false) =>
      server.admin.query(`mutation { send(values: [${values}], alert: ${alert}) }`);
    return { server, state, member, key, watch, send };
  }

  test("hear several topics through a filter or a throttle, and end with the caller's role", async () => {
    const { server, state, member, watch, send } = await setUp();
    const [every, latest] = [await watch("value"), await watch("value(throttleMs: 20)")];
    await send([1, -1, 2, 3, -1]);
    expect([await every.next(), await every.next(), await every.next(), await latest.next()]).toEqual([1, 2, 3, 3]);
    await send([4], true);
    expect([await every.next(), await latest.next()]).toEqual([4, 4]);
    await latest.stop();
    await server.admin.patch(`/api/users/${member.id}`, { roleIds: [] });
    await send([5]);
    expect(await every.next()).toBe("FORBIDDEN");
    await vi.waitFor(() => expect(state.open).toBe(0), 10_000);
  });

  test("release their services when the client leaves or the server stops, though the generator waits for ever", async () => {
    const { server, state, watch } = await setUp();
    const left = await watch("never");
    await watch("never");
    expect(state.open).toBe(2);
    await left.stop();
    await vi.waitFor(() => expect(state.open).toBe(1), 10_000);
    await server.running.close();
    expect(state.open).toBe(0);
  });

  test.runIf(ON_POSTGRES)("hear a topic from another node", async () => {
    const { server, key, watch, send } = await setUp();
    const second = await server.startNode();
    onTestFinished(() => second.close());
    const values = await watch("value", key.at(second.url));
    await send([7]);
    expect(await values.next()).toBe(7);
  });
});
