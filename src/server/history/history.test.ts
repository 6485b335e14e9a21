import { expect, test } from "vitest";
import { queryString } from "../testing/api-client.ts";
import { useServer } from "../testing/test-server.ts";

const server = useServer();

test("history says who changed what, under today's names and types, and outlives a delete", async () => {
  const { items, definition } = await server.collection({ size: "text", note: "text" });
  const editor = await server.member("admin");
  await server.admin.post(items, { id: "a", size: "big" });
  await editor.patch(`${items}/a`, { size: "2", note: null });
  await server.admin.patch(`${definition}/fields/size`, { name: "count", type: "integer" });
  await server.admin.delete(`${items}/a`);
  const history = await server.admin.get(`${items}/a/history`);
  expect(history.map(({ event, actor, changes }) => [event, actor.id === editor.id, changes])).toEqual([
    ["deleted", false, [{ field: "count", from: 2 }]],
    ["updated", true, [{ field: "count", from: "big", to: 2, stale: true }]],
    ["created", false, [{ field: "count", to: "big", stale: true }]],
  ]);
  expect(await server.anonymous.refusal("GET", `${items}/a/history`)).toBe("401 UNAUTHENTICATED sign_in_required");
});

test("history comes in pages", async () => {
  const { items } = await server.collection({ size: "integer" });
  await server.admin.post(items, { id: "a", size: 0 });
  await server.admin.patch(
    items,
    Array.from({ length: 60 }, (_, at) => ({ id: "a", size: at + 1 })),
  );
  const first = (await server.admin.send("GET", `${items}/a/history`)).json;
  const second = (await server.admin.send("GET", `${items}/a/history?before=${first.meta.next}`)).json;
  expect([...first.data, ...second.data].map(({ changes }) => changes[0].to)).toEqual(
    Array.from({ length: 61 }, (_, at) => 60 - at),
  );
  expect(second.meta.next).toBeNull();
});

test("history hides the versions that the caller could not read, and another row that had the id", async () => {
  const { slug, items } = await server.collection({ title: "text", open: "boolean" });
  const member = await server.member(
    await server.role({ collection: slug, action: "read", condition: { open: { _eq: true } }, fields: ["title"] }),
  );
  await server.admin.post(items, { id: "a", title: "former row", open: true });
  await server.admin.delete(`${items}/a`);
  await server.admin.post(items, { id: "a", title: "private draft" });
  await server.admin.patch(`${items}/a`, { title: "public", open: true });
  expect((await member.get(`${items}/a/history`)).map(({ changes }) => changes)).toEqual([
    [{ field: "title", to: "public" }],
  ]);
  await server.admin.patch(`${items}/a`, { open: false });
  expect(await member.refusal("GET", `${items}/a/history`)).toBe("404 NOT_FOUND row_not_found");
  expect(await member.get("/api/activity")).toEqual([]);
});

test("a restore meets today's definition, or says why it cannot", async () => {
  const { items, definition } = await server.collection({ code: { type: "text", unique: true } });
  await server.admin.post(items, [
    { id: "a", code: "1" },
    { id: "b", code: "x" },
    { id: "c", code: "3" },
  ]);
  await server.admin.ok("DELETE", items, { ids: ["a", "b", "c"] });
  await server.admin.patch(`${definition}/fields/code`, { type: "integer" });
  await server.admin.post(items, { code: 3 });
  expect(await server.admin.refusal("POST", `${items}/restore`, { ids: ["a", "b"] })).toBe(
    "422 VALIDATION code:wrong_type",
  );
  expect(await server.admin.refusal("POST", `${items}/restore`, { ids: ["c"] })).toBe("409 CONFLICT code:not_unique");
  expect(await server.admin.post(`${items}/restore`, { ids: ["a"] })).toMatchObject([{ id: "a", code: 1 }]);
  expect(await server.admin.get(items)).toHaveLength(2);
});

test("activity shows one line for a write, and counts no write that is hidden", async () => {
  const { slug, items } = await server.collection({ title: "text" }, { ownerScoped: true });
  const member = await server.member();
  await server.admin.post(
    items,
    ["a", "b", "c"].map((title) => ({ title })),
  );
  const { id } = await member.post(items, { title: "mine" });
  await member.patch(`${items}/${id}`, { title: "renamed" });
  const lines = async (client) =>
    (await client.get("/api/activity", { collection: slug })).map(({ event, title, fields, more }) => [
      event,
      title,
      fields,
      more,
    ]);
  const own = [
    ["updated", "renamed", ["title"], 0],
    ["created", "renamed", [], 0],
  ];
  expect(await lines(server.admin)).toEqual([...own, ["created", "c", [], 2]]);
  expect(await lines(member)).toEqual(own);
  const query = queryString({ collection: slug, bounds: "2000-01-01T00:00Z,2001-01-01T00:00Z,2999-01-01T00:00Z" });
  expect(await server.admin.get(`/api/activity/counts${query}`)).toEqual([0, 5]);
  expect(await member.get(`/api/activity/counts${query}`)).toEqual([0, 2]);
});
