import { expect, test } from "vitest";
import { useServer } from "../testing/test-server.ts";

const server = useServer();

async function team() {
  const collection = await server.collection({ title: "text", open: "boolean", secret: "text" });
  const role = await server.role({
    collection: collection.slug,
    action: "read",
    condition: { open: { _eq: true } },
    fields: ["title"],
  });
  const [writer, reader, outsider] = [await server.member(role), await server.member(role), await server.member()];
  await server.admin.post(collection.items, { id: "a", title: "Plan", open: true });
  const nudgesOf = async (client) => {
    const stream = await client.stream("/api/realtime/subscribe", { channels: "items:*" });
    return async () => (await stream.next()).body;
  };
  return { ...collection, row: `${collection.items}/a`, writer, reader, outsider, nudgesOf };
}

test("a mention reaches the inbox of those who may read the row, for as long as they may", async () => {
  const { slug, row, writer, reader, outsider, nudgesOf } = await team();
  const nextNudge = await nudgesOf(reader);
  const suggested = (await writer.get(`${row}/readers`, { q: "MEMBER" })).map(({ id }) => id);
  expect(suggested).toEqual([reader.id]);
  const comment = await writer.post(`${row}/comments`, {
    body: "<b>Look</b>",
    mentions: [reader.id, outsider.id, writer.id],
  });
  expect(comment.mentions.map(({ id }) => id)).toEqual([writer.id, reader.id]);
  expect(await nextNudge()).toEqual({ topic: "inbox" });
  expect(await reader.get("/api/inbox")).toMatchObject([
    {
      kind: "mention",
      actor: { id: writer.id },
      row: { collection: slug, id: "a", title: "Plan" },
      text: "<b>Look</b>",
      read: false,
    },
  ]);
  expect([await outsider.get("/api/inbox"), await writer.get("/api/inbox")]).toEqual([[], []]);

  await reader.post(`${row}/comments`, { body: "Seen" });
  expect(await writer.get("/api/inbox")).toMatchObject([{ kind: "reply", text: "Seen" }]);
  await writer.patch(`${row}/comments/${comment.id}`, { body: "Look again" });
  await reader.post("/api/inbox/read");
  expect((await reader.send("GET", "/api/inbox")).json).toMatchObject({
    data: [{ text: "Look again", read: true }],
    meta: { unread: 0 },
  });

  await server.admin.patch(row, { open: false });
  expect(await reader.get("/api/inbox")).toEqual([]);
  for (const path of ["comments", "readers", "presence"])
    expect(await reader.refusal("GET", `${row}/${path}`)).toBe("404 NOT_FOUND row_not_found");
  expect(await reader.refusal("POST", `${row}/comments`, { body: "x" })).toBe("404 NOT_FOUND row_not_found");
});

test("a comment is its author's, comes back with a restored row, and does not pass to another with the same id", async () => {
  const { items, row, writer, reader } = await team();
  const { id } = await writer.post(`${row}/comments`, { body: "First" });
  expect(await writer.refusal("POST", `${row}/comments`, { body: " " })).toBe("422 VALIDATION body:required");
  expect(await reader.refusal("DELETE", `${row}/comments/${id}`)).toBe("403 FORBIDDEN author_only");
  expect(await server.admin.refusal("PATCH", `${row}/comments/${id}`, { body: "x" })).toBe("403 FORBIDDEN author_only");
  await server.admin.delete(`${row}/comments/${(await reader.post(`${row}/comments`, { body: "Second" })).id}`);
  expect(await writer.get("/api/inbox")).toEqual([]);
  await server.admin.delete(row);
  await server.admin.post(`${items}/restore`, { ids: ["a"] });
  expect(await reader.get(`${row}/comments`)).toMatchObject([
    { body: "First", author: { id: writer.id }, editedAt: null },
  ]);
  await server.admin.delete(row);
  await server.admin.post(items, { id: "a", open: true });
  expect(await reader.get(`${row}/comments`)).toEqual([]);
});

test("presence shows who is here and where they type, but no field that one may not read", async () => {
  const { slug, row, reader, nudgesOf } = await team();
  const nextNudge = await nudgesOf(reader);
  expect(await reader.ok("PUT", `${row}/presence`, { tab: "1" })).toEqual([]);
  await server.admin.ok("PUT", `${row}/presence`, { tab: "1", field: "title" });
  expect(await nextNudge()).toEqual({ topic: "presence", collection: slug, id: "a" });
  expect(await server.admin.ok("PUT", `${row}/presence`, { tab: "2", field: "secret" })).toMatchObject([
    { id: reader.id, fields: [] },
  ]);
  expect(await reader.get(`${row}/presence`)).toMatchObject([{ name: "Admin", fields: ["title"] }]);
  await server.admin.post(`${row}/comments`, { body: "Here" });
  expect([(await nextNudge()).topic, (await nextNudge()).topic]).toEqual(["presence", "comments"]);
  for (const tab of ["1", "2"]) await server.admin.delete(`${row}/presence?tab=${tab}`);
  expect(await reader.get(`${row}/presence`)).toEqual([]);
});
