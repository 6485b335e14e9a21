import { describe, expect, test, vi } from "vitest";
import { GRAPHQL_CLIENTS } from "../testing/graphql-clients.ts";
import { useServer } from "../testing/test-server.ts";

const server = useServer();

describe.each(Object.keys(GRAPHQL_CLIENTS))("%s", (protocol) => {
  async function setUp() {
    const authors = await server.collection({ name: "text" });
    const posts = await server.collection({
      live: "boolean",
      secret: "text",
      author: { type: "relation", to: authors.slug },
    });
    await server.admin.post(authors.items, { id: "z", name: "Zoe" });
    const roleId = await server.role(
      { collection: authors.slug, action: "read" },
      { collection: posts.slug, action: "read", fields: ["live", "author"] },
    );
    const key = await server.key({ roleId });
    const client = GRAPHQL_CLIENTS[protocol](key);
    const { changeCursor } = await key.query("{ changeCursor }");
    function watch(args, selection = "cursor event id item { author { name } }") {
      const results = client.iterate({
        query: `subscription { change: ${posts.graphql.changed}(${args}) { ${selection} } }`,
      });
      const next = async () => {
        const { value, done } = await results.next();
        return done ? "done" : (value.errors?.[0].extensions.code ?? value.data.change);
      };
      return { next, stop: () => results.return() };
    }
    return { posts, key, client, watch, after: `after: "${changeCursor}"` };
  }

  test("follows a filter or a row, with relations, and resumes from a cursor", async () => {
    const { posts, watch, after } = await setUp();
    const idle = server.running.core.watcher.watcherCount;
    const [live, one] = [watch(`${after}, filter: {live: {_eq: true}}`), watch(`${after}, id: "b"`)];
    await server.admin.post(posts.items, [{ id: "a", live: true, author: "z" }, { id: "b" }]);
    await server.admin.patch(`${posts.items}/a`, { live: false });
    const created = await live.next();
    expect(created).toEqual({
      cursor: expect.any(String),
      event: "created",
      id: "a",
      item: { author: { name: "Zoe" } },
    });
    expect(await live.next()).toMatchObject({ event: "removed", id: "a", item: null });
    expect(await one.next()).toMatchObject({ event: "created", id: "b" });
    const [resumed, lost] = [watch(`after: "${created.cursor}"`), watch(`after: "999999"`)];
    expect([await resumed.next(), await resumed.next()]).toMatchObject([{ id: "b" }, { event: "updated", id: "a" }]);
    expect(await lost.next()).toMatchObject({ event: "reset", id: null });
    for (const each of [live, one, resumed, lost]) await each.stop();
    await vi.waitFor(() => expect(server.running.core.watcher.watcherCount).toBe(idle), 10_000);
  });

  test("refuses a hidden field, and ends when the key is revoked", async () => {
    const { posts, key, client, watch, after } = await setUp();
    expect(await watch(after, "item { secret }").next()).toBe("FORBIDDEN");
    expect(await watch(`filter: {secret: {_null: true}}`).next()).toBe("FORBIDDEN");
    const changes = watch(after);
    await server.admin.post(posts.items, { id: "a" });
    expect(await changes.next()).toMatchObject({ id: "a" });
    const query = `{ rows: ${posts.graphql.list} { id } }`;
    expect((await client.iterate({ query }).next()).value).toEqual({ data: { rows: [{ id: "a" }] } });
    await server.admin.delete(`/api/api-keys/${key.id}`);
    await server.admin.post(posts.items, { id: "b" });
    expect([await changes.next(), await changes.next()]).toEqual(["UNAUTHENTICATED", "done"]);
    await expect(client.iterate({ query }).next()).rejects.toBeDefined();
  });
});
