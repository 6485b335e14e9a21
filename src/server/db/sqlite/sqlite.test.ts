import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import BetterSqlite from "better-sqlite3";
import * as fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { foldText } from "../../../domain/fold-text.ts";
import { ON_POSTGRES } from "../../testing/test-database.ts";
import { ownServer } from "../../testing/test-server.ts";
import { sqliteFileIn } from "./connect.ts";
import { PreparedConnection } from "./prepared-connection.ts";
import { INDEXED_FROM_ROWS } from "./reader.ts";
import { SEARCH_FOLDER } from "./search.ts";
import { Writer } from "./writer.ts";

describe.skipIf(ON_POSTGRES)("brief transactions", () => {
  function setUp() {
    const statements = [];
    const raw = new BetterSqlite(":memory:").exec("create table t (v text)");
    const writer = new Writer(new PreparedConnection(raw, (sql) => statements.push(sql)));
    const insert = (value, fails = false) =>
      writer.transactBriefly(async () => {
        raw.prepare("insert into t values (?)").run(value);
        if (fails) throw new Error("refused");
      });
    const outcomes = async (...writes) => (await Promise.allSettled(writes)).map(({ status }) => status);
    return { raw, statements, writer, insert, outcomes, values: () => raw.prepare("select v from t").pluck().all() };
  }

  test("share one commit, are answered only after it, and fail alone", async () => {
    const { raw, statements, insert, outcomes, values } = setUp();
    const first = insert("a").then(() => expect(raw.inTransaction).toBe(false));
    expect(await outcomes(first, insert("b", true), insert("c"))).toEqual(["fulfilled", "rejected", "fulfilled"]);
    expect([values(), statements.filter((sql) => sql === "commit").length]).toEqual([["a", "c"], 1]);
  });

  test("do not wait for a long one, nor fall with it", async () => {
    const { writer, insert, outcomes, values } = setUp();
    const brief = insert("a");
    const long = writer.transact(() => brief.then(() => Promise.reject(new Error("cancelled"))));
    expect([await outcomes(brief, long), values()]).toEqual([["fulfilled", "rejected"], ["a"]]);
  });

  test("are all refused when a full disk takes the group back", async () => {
    const { raw, insert, outcomes, values } = setUp();
    raw.pragma("max_page_count = 4");
    expect(await outcomes(insert("a"), insert("x".repeat(100_000)), insert("c"))).toEqual([
      "rejected",
      "rejected",
      "fulfilled",
    ]);
    expect(values()).toEqual(["c"]);
  });
});

test.skipIf(ON_POSTGRES)("while another process holds the lock, reads go on and a write waits for it", async () => {
  const server = await ownServer();
  const { items } = await server.collection({});
  const other = new BetterSqlite(sqliteFileIn(server.database.dataDir)).exec("begin immediate");
  const from = server.statements.length;
  const write = server.admin.post(items, { id: "patient" });
  await vi.waitFor(() => expect(server.statements.slice(from)).toContain("begin immediate"), 10_000);
  expect(await server.admin.get(items)).toEqual([]);
  other.exec("commit").close();
  expect((await write).id).toBe("patient");
});

test.skipIf(ON_POSTGRES)(
  "a large collection is searched through an index that never changes the answer",
  async () => {
    const server = await ownServer({ DRAGOMAN_MAX_ROWS: "10000" });
    const { items, definition } = await server.collection({ name: "text", note: { type: "text", localized: true } });
    const folder = join(server.database.dataDir, SEARCH_FOLDER);
    const RARE = ['Löwen"thal', "İstanbul", "東京都", "a\\b", "x😀y", "OR NOT", "e"];
    const rows = new Map(
      Array.from({ length: INDEXED_FROM_ROWS }, (_, at) => [
        `r${at}`,
        { name: at % 997 === 0 ? `${at} ${RARE[at % 7]}` : `${at}` },
      ]),
    );
    const all = [...rows].map(([id, row]) => ({ id, ...row }));
    for (let from = 0; from < all.length; from += 10_000)
      await server.admin.post(`${items}?fields=id`, all.slice(from, from + 10_000));

    const { reader } = server.running.core.database;
    async function search(q) {
      const found = (await server.admin.get(items, { q, fields: "id", sort: "id", limit: 10_000 })).map(({ id }) => id);
      const holds = (row, word) => [row.name, row.note ?? ""].some((text) => foldText(text).includes(foldText(word)));
      const expected = [...rows]
        .filter(([id, row]) => id === q || q.split(" ").every((word) => holds(row, word)))
        .map(([id]) => id);
      expect(found, q).toEqual(expected.sort().slice(0, 10_000));
    }
    async function candidatesFor(q, from = reader) {
      const [collection] = (await server.running.core.store.current()).collections;
      let among;
      const compile = (extra) => ({
        sql: ((among = extra.among), extra.first)
          ? `select 1 from items_${collection.slug} where within_budget()`
          : "select 1",
        parameters: [],
      });
      await from.select({ collection, compile, search: { words: [q], id: q } });
      return among;
    }
    const indexed = (from?) =>
      vi.waitFor(async () => expect(await candidatesFor("absent", from)).toEqual(["absent"]), {
        timeout: 40_000,
        interval: 200,
      });

    await search("istanbul");
    await indexed();
    const pieces = fc.tuple(fc.constantFrom(...RARE, "r12", "2991"), fc.nat(3), fc.integer({ min: 1, max: 9 }));
    const word = pieces.map(
      ([text, from, length]) =>
        Array.from(text)
          .slice(from, from + length)
          .join("")
          .trim() || "zq",
    );
    await fc.assert(
      fc.asyncProperty(fc.array(word, { minLength: 1, maxLength: 2 }), (words) => search(words.join(" "))),
      { seed: 1, numRuns: 25 },
    );

    const change = async (id, values) => rows.set(id, await server.admin.patch(`${items}/${id}`, values));
    await change("r0", { name: "renamed" });
    await change("r5", { note: 'a "quoted" aside' });
    await server.admin.delete(`${items}/r997`);
    rows.delete("r997");
    for (const q of ["renamed", "lowen", '"quoted"', "istanbul", "r7"]) await search(q);
    await indexed();
    expect(await candidatesFor('"quoted"')).toEqual(['"quoted"', "r5"]);

    await server.running.close();
    writeFileSync(
      join(
        folder,
        readdirSync(folder).find((name) => name.endsWith(".sqlite")),
      ),
      "damaged",
    );
    await server.restart();
    await search("renamed");
    await indexed(server.running.core.database.reader);
    await server.admin.delete(definition);
    expect(readdirSync(folder)).toEqual([]);
  },
  120_000,
);
