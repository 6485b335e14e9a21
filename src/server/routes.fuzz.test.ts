import * as fc from "fast-check";
import { expect, test } from "vitest";
import { createAutomations } from "./automations/automations.ts";
import { ALLOW_RECEIVER, startReceiver } from "./automations/testing/receiver.ts";
import { routesOf } from "./routes.ts";
import { EDITOR_EMAIL, type Furnishings, furnishWorkspace } from "./testing/furnish-workspace.ts";
import { BOOKS, FULL_BOOK } from "./testing/furnished-collections.ts";
import { awkwardText, inUrl, Probe, sample, spoil, spoiling } from "./testing/fuzzing.ts";
import { fresh, ownServer, PASSWORD, type TestServer } from "./testing/test-server.ts";

const PARAMETERS = `before after limit offset status q locale since collection event bounds format tab dryRun fields
  expand meta sort filter fileName charset query variables operationName separator roleId userId`.split(/\s+/);

/** Asked of the router, so that a new route is covered from its first day. Streams never end, and so are left out. */
function routesIn({ running: { core } }: TestServer) {
  const routers = [...routesOf(core, undefined!, undefined!).http, createAutomations(core).routes];
  const routes = routers.flatMap((router) => router.routes.map(({ method, path }) => `${method} ${path}`));
  return [...new Set(routes)].filter((route) => !/^(ALL|OPTIONS) |\/realtime/.test(route));
}

/** What a route's parameter stands for, by the segment before it. */
function idsOf(made: Furnishings) {
  return {
    ...Object.fromEntries(["items", "collections", "import", "export", "flow-buttons"].map((at) => [at, "books"])),
    ":slug": "snow",
    fields: "blurb",
    i18n: "tr",
    users: made.former.id,
    roles: made.role.id,
    permissions: made.rule.id,
    "api-keys": made.key.id,
    invites: made.invitation,
    comments: made.comment.id,
    views: made.view.id,
    webhooks: made.webhook.id,
    deliveries: made.delivery.id,
    flows: made.flow.id,
    runs: made.run.id,
  };
}

/** A good body for each route that takes one. A spoilt address is no address, or is still the test's own receiver. */
function bodiesOf(made: Furnishings, url: string) {
  const condition = { $or: [{ pages: { _in: [1, 2] } }, { "author.name": { _icontains: "z" } }] };
  const rule = { condition, fields: ["title"] };
  const roleIds = [made.role.id];
  const comment = { body: "Text", mentions: [made.user.id] };
  const columns = [{ name: "title", width: 200, hidden: false }];
  const view = { name: "View", shared: true, state: { filter: condition, sort: "-pages", q: "a", columns } };
  const webhook = { name: "Hook", url, events: ["items:books:created"], enabled: false };
  const steps = [
    { type: "condition", value: "{{ row.pages }}", filter: { number: { _gt: 1 } } },
    { type: "create", key: "made", collection: "notes", values: { text: "{{ row.title }}" } },
    { type: "request", method: "PUT", url, headers: { "x-id": "{{ row.id }}" }, body: { a: 1 } },
    { type: "notify", to: EDITOR_EMAIL, message: "Hello" },
  ];
  const trigger = { type: "row", collection: "books", events: ["updated"], filter: condition, fields: ["pages"] };
  return {
    "POST /items/:slug": () => ({ id: fresh("book"), ...FULL_BOOK, code: crypto.randomUUID() }),
    "PATCH /items/:slug": () => [{ id: "bare", ...FULL_BOOK }],
    "PATCH /items/:slug/:id": () => FULL_BOOK,
    "DELETE /items/:slug": () => ({ ids: ["hidden"] }),
    "POST /items/:slug/restore": () => ({ ids: ["gone"] }),
    "POST /import/:slug": () => [FULL_BOOK],
    "POST /graphql": () => ({
      query: "mutation Add($data: BooksInput!, $locale: String) { createBooks(data: $data, locale: $locale) { id } }",
      operationName: "Add",
      variables: { data: FULL_BOOK, locale: "tr" },
      extensions: {},
    }),
    "POST /collections": () => ({ ...BOOKS, slug: fresh("shelves") }),
    "PATCH /collections/:slug": () => ({ label: { en: "Books" }, ownerScoped: false, titleField: "title" }),
    "POST /collections/:slug/fields": (at) => ({ ...BOOKS.fields[at % BOOKS.fields.length], name: fresh("extra") }),
    "PATCH /collections/:slug/fields/:name": () => ({ type: "longtext", label: "Blurb", default: "None", max: 9000 }),
    "POST /collections/:slug/views": () => view,
    "PATCH /collections/:slug/views/:id": () => view,
    "POST /items/:slug/:id/comments": () => comment,
    "PATCH /items/:slug/:id/comments/:commentId": () => comment,
    "PUT /items/:slug/:id/presence": () => ({ tab: "one", field: "title" }),
    "POST /inbox/read": () => ({ ids: [made.comment.id] }),
    "POST /users": () => ({ email: `${fresh("user")}@example.com`, name: "User", roleIds }),
    "PATCH /users/:id": () => ({ email: "former@example.com", name: "Former", disabled: true, roleIds }),
    "POST /invites/:token": () => ({ password: "short", name: "Invited" }),
    "POST /auth/sign-in/email": () => ({ email: EDITOR_EMAIL, password: PASSWORD, rememberMe: true }),
    "POST /auth/revoke-session": () => ({ token: "unknown" }),
    "POST /auth/change-password": () => ({ currentPassword: "not this one", newPassword: PASSWORD }),
    "PATCH /account": () => ({ name: "Admin" }),
    "PATCH /account/preferences": () => ({ locale: "tr", timezone: "Asia/Tokyo" }),
    "PATCH /settings": () => ({ defaultLocale: "en", locales: ["en", "tr"], timezone: "UTC" }),
    "POST /roles": () => ({ name: fresh("Role "), admin: false }),
    "PATCH /roles/:id": () => ({ name: "Editors", admin: false }),
    "POST /roles/:id/permissions": () => ({ collection: "books", action: "read", ...rule }),
    "PATCH /permissions/:id": () => rule,
    "POST /api-keys": () => ({ name: "Key", roleId: made.role.id, expiresAt: "2100-01-01T00:00:00Z" }),
    "PATCH /api-keys/:id": () => ({ name: "Key", expiresAt: "2100-01-01T00:00:00Z" }),
    "PUT /translations": () => [{ key: "cart.count", locale: "tr", value: "{count, plural, other {# kitap}}" }],
    "POST /translations/rename": () => ({ from: "cart.count", to: "cart.count" }),
    "DELETE /translations": () => ({ keys: ["unknown"] }),
    "POST /translations/import": () => ({ cart: { count: "{count} kitap" } }),
    "POST /webhooks": () => webhook,
    "PATCH /webhooks/:id": () => webhook,
    "POST /flows": () => ({ name: "Flow", enabled: false, trigger, steps }),
    "PATCH /flows/:id": () => ({ trigger: { type: "schedule", cron: "0 9 1 1 *", timezone: "UTC" }, enabled: false }),
    "POST /flows/:id/runs": () => ({ rowId: "snow" }),
  };
}

const QUERIES = {
  "POST /translations/import": "format=json&locale=tr",
  "GET /activity/counts": "bounds=2020-01-01T00:00:00Z,2100-01-01T00:00:00Z",
};

test("no route fails on a spoilt body, path or parameter, nor on what it has accepted", async () => {
  const receiver = await startReceiver();
  const server = await ownServer({ ...ALLOW_RECEIVER, DRAGOMAN_MAX_FAILED_SIGN_INS: "100000" });
  const made = await furnishWorkspace(server, receiver.url);
  const [ids, bodies, routes] = [idsOf(made), bodiesOf(made, `${receiver.url}/hook`), routesIn(server)];
  expect(routes).toEqual(expect.arrayContaining(Object.keys(bodies)));
  const probe = new Probe(server);

  /** With `spoilt`, that parameter of the path is replaced. */
  function send(route: string, { body = "{}", query = "", spoilt = -1, text = "" }, caller = server.admin) {
    const [method, pattern] = route.split(" ");
    const path = pattern
      .split("/")
      .map((part, at, all) => (part[0] !== ":" ? part : spoilt-- === 0 ? inUrl(text) : (ids[all[at - 1]] ?? "x")));
    const search = [query, QUERIES[route]].filter(Boolean).join("&");
    return probe.send(caller, method, `/api${path.join("/")}?${search}`, method === "GET" ? undefined : body);
  }
  const reads = routes.filter((route) => route.startsWith("GET"));
  // Requests that would end the session or remove what the others need go as someone who has nothing to lose.
  const callerOf = (route: string) => (/sign-out|sessions$|^DELETE .*:\w+$/.test(route) ? server.anonymous : undefined);

  const changes = await sample(fc.tuple(spoiling, awkwardText, fc.constantFrom(...PARAMETERS)), 2000);
  const take = (count: number) => changes.splice(0, count * Number(process.env.FUZZ_SCALE ?? 1));
  for (const route of routes) {
    const count = route.split(":").length - 1;
    for (const [{ at }, text] of count > 0 ? take(3) : []) {
      const body = JSON.stringify(bodies[route]?.(at) ?? {});
      // The empty and the dotted segment would name another route.
      await send(route, { body, spoilt: at % count, text: /^\.?$/.test(text) ? "\0" : text });
    }
  }
  for (const route of reads) {
    for (const [, text, name] of take(10)) await send(route, { query: `${name}=${inUrl(text)}` });
  }
  // Runs are started before the flow is switched off.
  for (const route of routes.filter((each) => !reads.includes(each)).toReversed()) {
    for (const [change] of take(!bodies[route] ? 1 : route.includes("/auth/") ? 6 : 25)) {
      const body = spoil(bodies[route]?.(change.at >> 8) ?? {}, change);
      await send(route, { body }, callerOf(route));
    }
  }
  expect(changes).not.toEqual([]);

  await server.restart();
  for (const caller of [server.admin, made.editor, server.anonymous])
    for (const route of reads) await send(route, {}, caller);
  await server.admin.query("{ books { id } }");
  probe.expectNoFailure(200);
  expect(Object.keys(Object.prototype)).toEqual([]);
}, 600_000);
