import { expect, test } from "vitest";
import { useServer } from "../testing/test-server.ts";

const server = useServer();

test("a view is private until shared, and then shown to those who may read what it names", async () => {
  const { slug, definition } = await server.collection({ title: "text", secret: "text" });
  const member = await server.member(await server.role({ collection: slug, action: "read", fields: ["title"] }));
  const views = `${definition}/views`;
  const columns = [{ name: "secret" }, { name: "title", width: 200 }];
  const plain = await server.admin.post(views, { name: "Plain", state: { sort: "title", columns } });
  await server.admin.post(views, { name: "Telling", shared: true, state: { filter: { secret: { _eq: "x" } } } });
  expect(await member.get(views)).toEqual([]);
  await server.admin.patch(`${views}/${plain.id}`, { shared: true });
  expect(await member.get(views)).toEqual([
    { ...plain, shared: true, editable: false, state: { sort: "title", columns: [columns[1]] } },
  ]);
  expect(await member.refusal("DELETE", `${views}/${plain.id}`)).toBe("403 FORBIDDEN author_only");
  expect(await member.refusal("POST", views, { name: "Mine", state: { sort: "secret" } })).toBe(
    "403 FORBIDDEN secret:field_forbidden",
  );

  const mine = await member.post(views, {
    name: "Mine",
    state: { sort: "-title,id", groupBy: "title", columns: [columns[1]] },
  });
  expect(await server.admin.refusal("DELETE", `${views}/${mine.id}`)).toBe("404 NOT_FOUND not_found");
  await server.admin.delete(`${views}/${plain.id}`);
  await server.admin.delete(`${definition}/fields/title`);
  expect(await member.get(views)).toEqual([{ ...mine, state: { sort: "id", columns: [] } }]);
});
