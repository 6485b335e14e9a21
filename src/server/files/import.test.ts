import { describe, expect, test } from "vitest";
import { PROGRESS_TYPE } from "../../domain/wire/files.ts";
import { fresh, useServer } from "../testing/test-server.ts";
import { createFrom, importPath, placed, refusalOf, storedValues } from "./testing/files.ts";

const server = useServer();
const numbers = (count: number) => `n\n${Array.from({ length: count }, (_, at) => at).join("\n")}`;

async function countOf(slug: string) {
  return (await server.admin.send("GET", `/api/items/${slug}?limit=0&meta=total_count`)).json.meta.total_count;
}

describe("updating", () => {
  test("a byte-order mark and an id column update rows and do not double them", async () => {
    const { slug, items } = await server.collection({ title: "text", kept: "text" });
    const [, same] = await server.admin.post(items, [
      { id: "a", title: "Old", kept: "Stays" },
      { id: "b", title: "Same" },
    ]);
    const result = await server.admin.post(importPath(slug), "\ufeffid,title\r\na,New\r\nb,Same\r\nc,Added\r\n");
    expect(result).toMatchObject({ rows: 3, created: 1, updated: 1, unchanged: 1, skipped: 0 });
    expect(await server.admin.get(items, { sort: "id" })).toMatchObject([
      { title: "New", kept: "Stays" },
      same,
      { id: "c" },
    ]);
  });

  test("by a unique field, and by no other", async () => {
    const { slug, items } = await server.collection({ code: { type: "integer", unique: true }, title: "text" });
    await server.admin.post(items, { code: 1, title: "Old" });
    const file = "code,title\n1,New\n2,Added\n";
    expect(await refusalOf(server.admin, slug, file)).toEqual([409, "2 code not_unique"]);
    expect(await refusalOf(server.admin, slug, file, { key: "title" })).toEqual([422, "unusable_key"]);
    expect(await server.admin.post(importPath(slug, { key: "code" }), file)).toMatchObject({ created: 1, updated: 1 });
  });

  test("a key that comes twice is refused, however far apart", async () => {
    const { slug, items } = await server.collection({ n: "integer" });
    await server.admin.post(items, { id: "old", n: 1 });
    const between = Array.from({ length: 600 }, (_, at) => `r${at},0`).join("\n");
    expect(await refusalOf(server.admin, slug, `id,n\nold,1\nnew,1\n${between}\nold,2\nnew,2\n`)).toEqual([
      409,
      "604 id repeated_key",
      "605 id repeated_key",
    ]);
  });
});

describe("columns", () => {
  test("go by name, by any label, or where they are sent", async () => {
    const { slug } = await server.collection({
      title: { type: "text", label: { en: "Title", de: "Überschrift" } },
      views: "integer",
    });
    const file = "ÜBERSCHRIFT,Hits,Note,createdAt\nA,3,x,2001-01-01\n";
    expect(await refusalOf(server.admin, slug, file)).toEqual([422, "Hits unknown_column", "Note unknown_column"]);
    expect(await refusalOf(server.admin, slug, file, { columns: { Hits: "title", Note: null } })).toEqual([
      422,
      "Hits mapped_twice",
    ]);
    expect(await refusalOf(server.admin, slug, file, { columns: { Hit: "views" } })).toEqual([
      422,
      "Hit column_not_in_file",
    ]);
    await server.admin.post(importPath(slug, { columns: { Hits: "views", Note: null } }), file);
    expect(await storedValues(server.admin, slug)).toEqual([{ title: "A", views: 3 }]);
  });

  test("of a new collection take the names and types that are asked for", async () => {
    const columns = { a: { field: "code", type: "text", label: "Code" }, b: null };
    expect((await createFrom(server.admin, "a,b\n1,2\n", { columns })).rows).toEqual([{ code: "1" }]);
  });
});

describe("relations", () => {
  test("are matched by a field that names one row", async () => {
    const authors = await server.collection({ name: "text" });
    await server.admin.post(authors.items, [{ id: "a", name: "$user.id" }, { name: "Twin" }, { name: "Twin" }]);
    const { slug } = await server.collection({ author: { type: "relation", to: authors.slug } });
    const result = await server.admin.post(
      importPath(slug, { skipBadRows: true }),
      "author.name\n$user.id\nTwin\nNobody\n",
    );
    expect(placed(result.problems)).toEqual(["3 author.name several_related", "4 author.name related_not_found"]);
    expect(await storedValues(server.admin, slug)).toEqual([{ author: "a" }]);
  });

  test("may point further down the file, but not at a row that was skipped", async () => {
    const slug = fresh("tree");
    await server.collection({ parent: { type: "relation", to: slug } }, { slug });
    const file = "id,parent\na,b\nb,\nc,d\nd,missing\n";
    expect(await refusalOf(server.admin, slug, file)).toEqual([422, "5 parent related_not_found"]);
    const result = await server.admin.post(importPath(slug, { skipBadRows: true }), file);
    expect(result).toMatchObject({ created: 2, skipped: 2 });
    expect(await storedValues(server.admin, slug)).toEqual([{ parent: "b" }, { parent: null }]);
  });
});

describe("bad rows", () => {
  const file = "title,n,other\nA,1,\n,2,\nC,many,\nA,4,\nE,5,nowhere\nF,6,\n";
  const problems = ["3 title required", "4 n wrong_type", "5 title not_unique", "6 other related_not_found"];

  async function strictCollection() {
    const other = { type: "relation", to: (await server.collection({})).slug };
    return server.collection({ title: { type: "text", required: true, unique: true }, n: "integer", other });
  }

  test("stop everything, and each is named", async () => {
    const { slug } = await strictCollection();
    const { status, json } = await server.admin.send("POST", importPath(slug), file);
    expect([status, ...placed(json.error.details)]).toEqual([422, ...problems]);
    expect(json.error.message).toContain('row 4, column "n", value "many": ');
    expect(await countOf(slug)).toBe(0);
  });

  test("can be skipped, and then leave no event", async () => {
    const { slug, items } = await strictCollection();
    const feed = await server.admin.subscribe(slug);
    const result = await server.admin.post(importPath(slug, { skipBadRows: true }), file);
    expect([result.created, result.skipped, ...placed(result.problems)]).toEqual([2, 4, ...problems]);
    await server.admin.post(items, { title: "Last" });
    const events = [await feed.next(), await feed.next(), await feed.next()];
    expect(events.map((event) => event?.body.data.title)).toEqual(["A", "F", "Last"]);
    await feed.close();
  });

  test("far down undo the rows above, and the new collection", async () => {
    const slug = fresh("sheet");
    const columns = { n: { field: "n", type: "integer" } };
    expect(await refusalOf(server.admin, slug, `${numbers(1200)}\nx`, { create: true, columns })).toEqual([
      422,
      "1202 n wrong_type",
    ]);
    expect(await server.admin.refusal("GET", `/api/items/${slug}`)).toContain("404");
  });
});

test("a dry run reports and writes nothing", async () => {
  const { slug } = await server.collection({ n: "integer" });
  expect(await server.admin.post(importPath(slug, { dryRun: true }), numbers(3))).toMatchObject({
    dryRun: true,
    created: 3,
  });
  expect(await countOf(slug)).toBe(0);
  await server.admin.post(importPath("unmade", { dryRun: true, create: true }), numbers(3));
  expect(await server.admin.refusal("GET", "/api/items/unmade")).toContain("404");
});

test("permissions hold for the import, each field and each row", async () => {
  const { slug, items } = await server.collection({ n: "integer", secret: "text" });
  await server.admin.post(items, [
    { id: "hidden", n: 100 },
    { id: "seen", n: 1, secret: "Kept" },
  ]);
  const rule = (action) => ({ collection: slug, action, condition: { n: { _lt: 10 } }, fields: ["n"] });
  const reader = await server.member(await server.role(rule("read")));
  const writer = await server.member(await server.role(rule("read"), rule("create"), rule("update")));

  expect(await refusalOf(server.anonymous, slug, "n\n1")).toEqual([401, "sign_in_required"]);
  expect(await refusalOf(reader, slug, "n\n1")).toEqual([403, "action_forbidden"]);
  expect(await refusalOf(writer, "other", "n\n1", { create: true })).toEqual([403, "admin_only"]);
  expect(await refusalOf(writer, slug, "n\n1\n11\n2\n12")).toEqual([403, "3 condition_not_met", "5 condition_not_met"]);
  const result = await writer.post(
    importPath(slug, { skipBadRows: true }),
    "id,n,secret\nhidden,1,\nseen,2,\nx,3,Mine\ny,4,\n",
  );
  expect(placed(result.problems)).toEqual(["2 id not_unique", "4 secret field_forbidden"]);
  expect(await storedValues(server.admin, slug)).toEqual([
    { n: 100, secret: null },
    { n: 2, secret: "Kept" },
    { n: 4, secret: null },
  ]);
});

describe("while it runs", () => {
  function start(slug: string, body: string, signal?: AbortSignal) {
    const headers = { ...server.admin.headers, accept: PROGRESS_TYPE };
    return fetch(server.admin.base() + importPath(slug), { method: "POST", headers, body, signal });
  }

  test("it reports progress, then the result or the refusal", async () => {
    const { slug } = await server.collection({ n: "integer" });
    const linesOf = async (file) =>
      (await (await start(slug, file)).text())
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line));
    const lines = await linesOf(numbers(700));
    expect([...new Set(lines.map(({ progress }) => progress?.stage))]).toEqual([
      "reading",
      "writing",
      "committing",
      undefined,
    ]);
    expect(lines.at(-1).data.created).toBe(700);
    expect((await linesOf("n\nx")).at(-1).error.code).toBe("VALIDATION");
  });

  test("others read the rows as they were, and hanging up cancels it", async () => {
    const { slug, items } = await server.collection({ n: "integer" });
    const cancel = new AbortController();
    const reader = (await start(slug, numbers(60_000), cancel.signal))
      .body!.pipeThrough(new TextDecoderStream())
      .getReader();
    while (!(await reader.read()).value!.includes("writing"));
    expect(await countOf(slug)).toBe(0);
    cancel.abort();
    // A change of definitions waits for the import's transaction to end.
    await server.admin.post(`/api/collections/${slug}/fields`, { name: "later", type: "text" });
    await server.admin.post(items, { n: 1 });
    expect(await countOf(slug)).toBe(1);
  });
});
