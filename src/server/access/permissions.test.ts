import * as fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { queryString } from "../testing/api-client.ts";
import { filterOver, POOLS, sortOver } from "../testing/arbitraries.ts";
import { useServer } from "../testing/test-server.ts";

const server = useServer();

describe("one verdict by every path", () => {
  const OPEN = { open: { _eq: true } };
  const OWN = { assignee: { _eq: "$user.email" } };
  const BOTH = ["note", "score"];
  const FORBIDDEN = "FORBIDDEN";
  // What the member sees of each row: its readable fields. The row `mine` is theirs and closed; `open` is another's.
  const CASES = [
    ["no rule", [], FORBIDDEN],
    ["a rule for another action", [{ action: "update" }], FORBIDDEN],
    ["everything", [{}], { mine: BOTH, open: BOTH, closed: BOTH }],
    ["a condition", [{ condition: OPEN }], { open: BOTH }],
    ["a variable", [{ condition: OWN }], { mine: BOTH }],
    ["a condition through a relation", [{ condition: { "team.name": { _eq: "red" } } }], { mine: BOTH, closed: BOTH }],
    ["an allow-list", [{ fields: ["note"] }], { mine: ["note"], open: ["note"], closed: ["note"] }],
    [
      "rules that add up row by row",
      [{ condition: OWN }, { condition: OPEN, fields: ["note"] }],
      { mine: BOTH, open: ["note"] },
    ],
    [
      "rules with nothing in common",
      [
        { condition: OWN, fields: ["note"] },
        { condition: OPEN, fields: ["score"] },
      ],
      { mine: ["note"], open: ["score"] },
    ],
  ];
  const ROWS = ["closed", "mine", "open"];

  test.each(CASES)("%s", async (_name, rules, sees) => {
    const teams = await server.collection({ name: "text" });
    const tasks = await server.collection({
      note: "text",
      score: "integer",
      open: "boolean",
      assignee: "text",
      team: { type: "relation", to: teams.slug },
    });
    const links = await server.collection({ task: { type: "relation", to: tasks.slug } });
    const member = await server.member(
      await server.role(
        { collection: links.slug, action: "read" },
        ...rules.map((rule) => ({ collection: tasks.slug, action: "read", ...rule })),
      ),
    );
    const after = (await server.admin.query("{ changeCursor }")).changeCursor;
    await server.admin.post(teams.items, { id: "red", name: "red" });
    const values = { note: "word", score: 5 };
    await server.admin.post(tasks.items, [
      { ...values, id: "closed", team: "red" },
      { ...values, id: "mine", team: "red", assignee: member.email },
      { ...values, id: "open", open: true },
    ]);
    await server.admin.post(
      links.items,
      ROWS.map((id) => ({ id, task: id })),
    );
    const { list, single, aggregate } = tasks.graphql;

    if (sees === FORBIDDEN) {
      for (const path of [
        tasks.items,
        `${tasks.items}/open`,
        `${tasks.items}/open/history`,
        `/api/realtime/items:${tasks.slug}/subscribe`,
      ]) {
        expect(await member.refusal("GET", path)).toBe("403 FORBIDDEN action_forbidden");
        expect(await server.anonymous.refusal("GET", path)).toBe("401 UNAUTHENTICATED sign_in_required");
      }
      for (const field of [`${list} { id }`, `${single}(id: "open") { id }`, `${aggregate} { count }`]) {
        expect(await member.graphqlRefusal(`{ ${field} }`)).toBe("FORBIDDEN action_forbidden");
        expect(await server.anonymous.graphqlRefusal(`{ ${field} }`)).toBe("UNAUTHENTICATED sign_in_required");
      }
      expect(await member.query(`{ rows: ${links.graphql.list}(limit: 1) { task { note } } }`)).toEqual({
        rows: [{ task: null }],
      });
      expect((await member.get(links.items, { expand: "task" }))[0].task).toBeNull();
      expect(await member.refusal("GET", `${links.items}?sort=task.note`)).toBe("403 FORBIDDEN action_forbidden");
      return;
    }

    const granted = BOTH.filter((name) => Object.values(sees).flat().includes(name));
    const shown = (rows) =>
      Object.fromEntries(rows.filter(Boolean).map((row) => [row.id, BOTH.filter((name) => row[name] != null)]));
    const selection = `{ id ${granted.join(" ")} }`;
    const feed = await member.subscribe(tasks.slug, { after });
    const histories = await Promise.all(ROWS.map((id) => member.send("GET", `${tasks.items}/${id}/history`)));
    const PATHS = {
      restList: await member.get(tasks.items),
      restRow: await Promise.all(ROWS.map(async (id) => (await member.send("GET", `${tasks.items}/${id}`)).json.data)),
      restRelation: (await member.get(links.items, { expand: "task" })).map(({ task }) => task),
      graphqlList: (await member.query(`{ rows: ${list} ${selection} }`)).rows,
      graphqlRow: Object.values(
        await member.query(`{ ${ROWS.map((id) => `${id}: ${single}(id: "${id}") ${selection}`).join(" ")} }`),
      ),
      graphqlRelation: (await member.query(`{ rows: ${links.graphql.list} { task ${selection} } }`)).rows.map(
        ({ task }) => task,
      ),
      feed: [],
      history: histories.map(
        ({ json }, at) =>
          json.data &&
          Object.fromEntries([["id", ROWS[at]], ...json.data[0].changes.map(({ field, to }) => [field, to])]),
      ),
    };
    while (PATHS.feed.length < Object.keys(sees).length) PATHS.feed.push((await feed.next()).body.data);
    for (const [path, rows] of Object.entries(PATHS)) expect(shown(rows), path).toEqual(sees);

    const having = (name) => ROWS.filter((id) => sees[id]?.includes(name));
    const found = async (path, query) => (await member.get(path, query)).map(({ id }) => id).sort();
    expect(await found(tasks.items, { q: "word" })).toEqual(having("note"));
    expect(await found(tasks.items, { filter: { note: { _eq: "word" } } })).toEqual(having("note"));
    expect(await found(links.items, { filter: { "task.note": { _null: false } } })).toEqual(having("note"));
    expect((await member.send("GET", `${tasks.items}?meta=total_count`)).json.meta.total_count).toBe(
      Object.keys(sees).length,
    );
    expect(
      (await member.get("/api/activity", { collection: tasks.slug })).reduce((sum, { more }) => sum + more + 1, 0),
    ).toBe(Object.keys(sees).length);
    const totals = `{ totals: ${aggregate} { count sum { score } } }`;
    if (granted.includes("score")) {
      expect(await member.query(totals)).toEqual({
        totals: [{ count: Object.keys(sees).length, sum: { score: 5 * having("score").length } }],
      });
      return;
    }
    for (const query of [
      totals,
      `{ ${list} { score } }`,
      `{ ${aggregate}(groupBy: "score") { count } }`,
      `{ ${links.graphql.list} { task { score } } }`,
    ]) {
      expect(await member.graphqlRefusal(query)).toBe("FORBIDDEN score:field_forbidden");
    }
    const filter = { score: { _gt: 1 } };
    for (const query of [{ fields: "score" }, { sort: "score" }, { filter }]) {
      expect(await member.refusal("GET", tasks.items + queryString(query))).toBe("403 FORBIDDEN score:field_forbidden");
    }
    await expect(member.subscribe(tasks.slug, { filter })).rejects.toThrow(/^403/);
  });
});

describe("a value that the caller may not read changes nothing that they are shown", () => {
  const TYPES = { word: "text", size: "integer", next: "relation" };
  const PATHS = { ...TYPES, "next.word": "text", "next.size": "integer", "next.next.word": "text" };
  // By `tier`: every field, only `word`, only `size` and `next`, and nothing at all.
  const READABLE = [Object.keys(TYPES), ["word"], ["size", "next"], []];
  const ROWS = Array.from({ length: 8 }, (_, at) => ({ id: `r${at}`, tier: at % 4 }));
  let member, collection;

  beforeAll(async () => {
    collection = await server.collection({ word: "text", size: "integer", tier: "integer", never: "text" });
    await server.admin.post(`${collection.definition}/fields`, { name: "next", type: "relation", to: collection.slug });
    const rules = READABLE.slice(0, 3).map((fields, tier) => ({
      collection: collection.slug,
      action: "read",
      condition: { tier: { _eq: tier } },
      fields,
    }));
    member = await server.member(await server.role(...rules));
    const pick = (type, at) => POOLS[type][at % POOLS[type].length];
    await server.admin.post(
      collection.items,
      ROWS.map((row, at) => ({
        ...row,
        word: pick("text", at),
        size: pick("integer", at),
        next: pick("relation", at + 1),
      })),
    );
  });

  test("in lists, counts, cursors, aggregates, history and the feed", async () => {
    const { items, graphql, slug } = collection;
    const hidden = ROWS.flatMap(({ id, tier }) =>
      Object.entries({ ...TYPES, never: "text" })
        .filter(([name]) => !READABLE[tier].includes(name))
        .map(([name, type]) => fc.constantFrom(null, ...POOLS[type]).map((value) => ({ id, [name]: value }))),
    );
    const question = fc.record({
      filter: filterOver(PATHS),
      sort: sortOver(PATHS),
      groupBy: fc.constantFrom(...Object.keys(PATHS)),
      q: fc.constantFrom("", "", "a", "b"),
    });
    let marks = 0;
    const property = fc.asyncProperty(
      question,
      fc.array(fc.oneof(...hidden), { minLength: 4, maxLength: 12 }),
      async (asked, changes) => {
        const { groupBy: _groupBy, ...query } = asked;
        const operation = `query ($filter: JSON, $sort: String, $q: String, $groupBy: String) {
        ${graphql.list}(filter: $filter, sort: $sort, q: $q) { word size _cursor next { word size next { word } } }
        ${graphql.aggregate}(filter: $filter, q: $q, groupBy: $groupBy) { group count sum { size } min { size } }
      }`;
        async function observe() {
          const rest = await member.send(
            "GET",
            items + queryString({ ...query, expand: "next", meta: "filter_count,total_count,cursors" }),
          );
          expect(rest.status).toBe(200);
          const history = await member.get(`${items}/r1/history`);
          return JSON.stringify([rest.json, await member.query(operation, asked), history], (key, value) =>
            key === "updatedAt" ? undefined : value,
          );
        }
        const current = new Map((await server.admin.get(items)).map((row) => [row.id, row]));
        // A write that changes nothing at all is an event for everyone, so only real changes are made.
        const real = changes.filter((change) => {
          const row = current.get(change.id);
          current.set(change.id, { ...row, ...change });
          return Object.keys(change).some((name) => change[name] !== row[name]);
        });
        const before = await observe();
        const mark = `mark${marks++}`;
        const feed = await member.subscribe(slug, { filter: { $or: [asked.filter, { id: { _eq: mark } }] } });
        await server.admin.patch(items, real);
        expect(await observe()).toBe(before);
        await server.admin.post(items, { id: mark, tier: 0 });
        expect(await feed.until(mark)).toEqual([]);
        await feed.close();
        await server.admin.delete(`${items}/${mark}`);
      },
    );
    await fc.assert(property, { seed: 4, numRuns: 50 });
  });
});

describe("writes", () => {
  test("a condition holds before and after, and an allow-list bounds the fields", async () => {
    const { slug, items, graphql } = await server.collection({
      title: "text",
      state: { type: "text", default: "draft" },
      price: "number",
    });
    const draft = { state: { _eq: "draft" } };
    const member = await server.member(
      await server.role(
        { collection: slug, action: "read", condition: { state: { _neq: "secret" } } },
        { collection: slug, action: "create", condition: draft, fields: ["title", "state"] },
        { collection: slug, action: "update", condition: draft, fields: ["title", "state"] },
        { collection: slug, action: "update", condition: { state: { _eq: "live" } }, fields: ["price"] },
        { collection: slug, action: "delete", condition: draft },
      ),
    );
    const rows = await server.admin.post(
      items,
      ["draft", "live", "done", "secret"].map((state) => ({ id: state, state })),
    );
    const CASES = [
      ["POST", "", { state: "live" }, "403 FORBIDDEN condition_not_met"],
      ["POST", "", { price: 1 }, "403 FORBIDDEN price:field_forbidden"],
      ["POST", "", [{ title: "fine" }, { state: "live" }], "403 FORBIDDEN condition_not_met"],
      ["PATCH", "/draft", { state: "done" }, "403 FORBIDDEN condition_not_met"],
      ["PATCH", "/draft", { state: "live" }, "403 FORBIDDEN state:field_forbidden"],
      ["PATCH", "/draft", { price: 1 }, "403 FORBIDDEN price:field_forbidden"],
      ["PATCH", "/live", { title: "x" }, "403 FORBIDDEN title:field_forbidden"],
      ["PATCH", "/done", { title: "x" }, "403 FORBIDDEN action_forbidden"],
      ["PATCH", "/secret", { title: "x" }, "404 NOT_FOUND row_not_found"],
      ["DELETE", "/live", undefined, "403 FORBIDDEN action_forbidden"],
      ["DELETE", "/secret", undefined, "404 NOT_FOUND row_not_found"],
    ];
    for (const [method, path, body, refusal] of CASES)
      expect(await member.refusal(method, items + path, body), JSON.stringify([method, path, body])).toBe(refusal);
    expect(await member.graphqlRefusal(`mutation { ${graphql.update}(id: "draft", data: {price: 1}) { id } }`)).toBe(
      "FORBIDDEN price:field_forbidden",
    );
    expect(await server.admin.get(items, { sort: "id" })).toEqual(rows.toSorted((a, b) => a.id.localeCompare(b.id)));

    expect(await member.get(`${items}/live/access`)).toEqual({
      read: ["title", "state", "price"],
      update: ["price"],
      delete: false,
    });
    expect(await member.patch(`${items}/live`, { price: 2 })).toMatchObject({ price: 2 });
    expect(await member.post(items, { title: "new" })).toMatchObject({ state: "draft" });
    await member.delete(`${items}/draft`);
    await server.admin.ok("DELETE", items, { ids: ["live", "secret"] });
    expect(await member.refusal("POST", `${items}/restore`, { ids: ["live"] })).toBe("403 FORBIDDEN action_forbidden");
    expect(await member.refusal("POST", `${items}/restore`, { ids: ["secret"] })).toBe("404 NOT_FOUND row_not_found");
    expect(await member.post(`${items}/restore`, { ids: ["draft"] })).toMatchObject([{ id: "draft" }]);
  });

  test("a public form can write what it cannot read back", async () => {
    const { slug, items } = await server.collection({ message: "text", handled: { type: "boolean", default: false } });
    await server.admin.post("/api/roles/public/permissions", {
      collection: slug,
      action: "create",
      fields: ["message"],
    });
    expect(Object.keys(await server.anonymous.post(items, { message: "hello" }))).toEqual([
      "id",
      "createdAt",
      "updatedAt",
    ]);
    expect(await server.anonymous.refusal("GET", items)).toBe("401 UNAUTHENTICATED sign_in_required");
    expect(await server.anonymous.get("/api/collections")).toMatchObject([
      { slug, can: { create: true, read: false }, fields: [{ name: "message" }] },
    ]);
  });

  test("a forbidden selection stops a mutation before it writes, and a hidden row cannot be pointed to", async () => {
    const hidden = await server.collection({});
    await server.admin.post(hidden.items, { id: "h" });
    const { slug, items, graphql } = await server.collection({
      title: "text",
      secret: "text",
      link: { type: "relation", to: hidden.slug },
    });
    const member = await server.member(
      await server.role(
        { collection: slug, action: "create" },
        { collection: slug, action: "read", fields: ["title"] },
      ),
    );
    expect(await member.graphqlRefusal(`mutation { ${graphql.create}(data: {}) { secret } }`)).toBe(
      "FORBIDDEN secret:field_forbidden",
    );
    expect(await member.refusal("POST", items, { link: "h" })).toBe("422 VALIDATION link:related_not_found");
    expect(await server.admin.get(items)).toEqual([]);
  });

  test("ownerScoped stamps the owner and gives four rules that can be edited", async () => {
    const { slug, items, definition } = await server.collection({ title: "text" }, { ownerScoped: true });
    const [one, other] = [await server.member(), await server.member()];
    const row = await one.post(items, { title: "mine" });
    expect(row.ownerId).toBe(one.id);
    expect(await other.get(items)).toEqual([]);
    for (const method of ["GET", "PATCH", "DELETE"]) {
      expect(await other.refusal(method, `${items}/${row.id}`, method === "PATCH" ? {} : undefined)).toBe(
        "404 NOT_FOUND row_not_found",
      );
    }
    expect(await other.refusal("POST", items, { ownerId: one.id })).toBe("422 VALIDATION ownerId:read_only");
    expect(await one.refusal("PATCH", `${items}/${row.id}`, { owner_id: other.id })).toBe(
      "422 VALIDATION owner_id:read_only",
    );

    const rules = async () =>
      (await server.admin.get("/api/roles/authenticated/permissions")).filter(({ collection }) => collection === slug);
    const given = await rules();
    expect(given.map(({ action }) => action).sort()).toEqual(["create", "delete", "read", "update"]);
    await server.admin.patch(`/api/permissions/${given.find(({ action }) => action === "read").id}`, {
      condition: null,
    });
    expect(await other.get(items, { filter: { ownerId: { _neq: "$user.id" } } })).toEqual([row]);
    await server.admin.patch(definition, { ownerScoped: false });
    expect(await rules()).toEqual([]);
    await server.admin.patch(definition, { ownerScoped: true });
    expect(await one.get(items)).toEqual([row]);
  });
});

describe("administration", () => {
  test("is closed to members and to the public", async () => {
    const member = await server.member();
    const { definition } = await server.collection({ a: "text" });
    const ROUTES = [
      ["POST", "/api/collections"],
      ["PATCH", definition],
      ["DELETE", definition],
      ["DELETE", `${definition}?dryRun=true`],
      ["POST", `${definition}/fields`],
      ["PATCH", `${definition}/fields/a`],
      ["DELETE", `${definition}/fields/a`],
      ["POST", "/api/sample-data"],
      ["PATCH", "/api/settings"],
      ["GET", "/api/users"],
      ["POST", "/api/users"],
      ["PATCH", `/api/users/${member.id}`],
      ["GET", `/api/users/${member.id}/access`],
      ["GET", `/api/users/${member.id}/sessions`],
      ["POST", `/api/users/${member.id}/invite`],
      ["POST", "/api/roles"],
      ["PATCH", "/api/roles/public"],
      ["DELETE", "/api/roles/public"],
      ["POST", "/api/roles/public/permissions"],
      ["GET", "/api/permissions"],
      ["DELETE", "/api/permissions/x"],
    ];
    for (const [method, path] of ROUTES) {
      expect(await member.refusal(method, path), path).toBe("403 FORBIDDEN admin_only");
      expect(await server.anonymous.refusal(method, path), path).toBe("401 UNAUTHENTICATED sign_in_required");
    }
    expect(await server.anonymous.refusal("GET", "/api/items/no_such_thing")).toBe(
      "401 UNAUTHENTICATED sign_in_required",
    );
  });

  test("a rule is checked when it is saved, and explains a user's access", async () => {
    const { slug } = await server.collection({ title: "text" });
    const role = await server.role({ collection: slug, action: "read", fields: ["title", "id"] });
    const CASES = [
      [{ collection: "nope" }, "collection:collection_not_found"],
      [{ action: "list" }, "action:not_a_choice"],
      [{ condition: { nope: { _eq: 1 } } }, "condition.nope:unknown_field"],
      [{ condition: { title: {} } }, "condition.title:invalid_filter"],
      [{ fields: ["nope"] }, "fields.nope:unknown_field"],
    ];
    for (const [rule, reason] of CASES) {
      expect(
        await server.admin.refusal("POST", `/api/roles/${role}/permissions`, {
          collection: slug,
          action: "read",
          ...rule,
        }),
      ).toBe(`422 VALIDATION ${reason}`);
    }
    const { roles, rules } = await server.admin.get(`/api/users/${(await server.member(role)).id}/access`);
    expect(roles.map(({ id }) => id)).toEqual(["authenticated", "public", role]);
    expect(rules).toContainEqual({
      id: expect.any(String),
      roleId: role,
      collection: slug,
      action: "read",
      condition: null,
      fields: ["title"],
    });
    expect(await server.admin.refusal("DELETE", "/api/roles/public")).toBe("403 FORBIDDEN built_in_role");
    expect(await server.admin.refusal("POST", "/api/roles", { name: "ADMIN" })).toBe("409 CONFLICT name:name_taken");
  });
});

test.each([
  ["rank", "abcvwxyz"],
  ["-rank", "cbavwxyz"],
])("sorted by %s, pages pass from the visible values of an index to the hidden ones", async (sort, expected) => {
  const { slug, items } = await server.collection({ rank: { type: "integer", indexed: true }, open: "boolean" });
  const ranks = { a: 2, b: 4, c: 6, w: null, v: 7, x: 1, y: 5, z: 3 };
  await server.admin.post(
    items,
    Object.entries(ranks).map(([id, rank]) => ({ id, rank, open: "abcw".includes(id) })),
  );
  const rule = { collection: slug, action: "read" };
  const member = await server.member(
    await server.role({ ...rule, condition: { open: { _eq: true } } }, { ...rule, fields: ["open"] }),
  );
  for (const limit of [1, 2, 3]) {
    const [byOffset, byCursor] = [[], []];
    for (let offset = 0, after; offset < 8; offset += limit) {
      byOffset.push(...(await member.get(items, { sort, limit, offset })));
      const { json } = await member.send("GET", items + queryString({ sort, limit, after, meta: "cursors" }));
      byCursor.push(...json.data);
      after = json.meta.next;
    }
    expect([byOffset, byCursor].map((rows) => rows.map(({ id }) => id).join(""))).toEqual([expected, expected]);
  }
});
