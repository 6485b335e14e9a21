import { setTimeout as pause } from "node:timers/promises";
import { expect } from "vitest";
import { AUTHORS, BOOKS, FULL_BOOK, NOTES } from "./furnished-collections.ts";
import { PASSWORD, type TestServer } from "./test-server.ts";

export const EDITOR_EMAIL = "editor@example.com";

async function addPeople({ admin, anonymous }: TestServer) {
  const role = await admin.post("/api/roles", { name: "Editors" });
  const rules = `/api/roles/${role.id}/permissions`;
  await admin.post(rules, { collection: "authors", action: "read" });
  await admin.post(rules, { collection: "books", action: "read", condition: { "author.name": { _neq: "Émile" } } });
  const rule = await admin.post(rules, { collection: "books", action: "update", fields: ["blurb", "pages"] });
  await admin.post("/api/roles/public/permissions", {
    collection: "books",
    action: "read",
    condition: { state: { _eq: "out" } },
    fields: ["title"],
  });
  const roleIds = [role.id];
  const user = await admin.post("/api/users", { email: EDITOR_EMAIL, name: "Editor", password: PASSWORD, roleIds });
  const { inviteUrl } = await admin.post("/api/users", { email: "invited@example.com", name: "Invited", roleIds });
  const former = await admin.post("/api/users", { email: "former@example.com", name: "Former", password: PASSWORD });
  await admin.patch(`/api/users/${former.id}`, { disabled: true });
  const key = await admin.post("/api/api-keys", { name: "Site", roleId: role.id, expiresAt: "2100-01-01T00:00:00Z" });
  const editor = await anonymous.signIn(EDITOR_EMAIL, PASSWORD);
  await editor.patch("/api/account/preferences", { locale: "ar", timezone: "Asia/Riyadh" });
  return { role, rule, user, former, key, editor, invitation: /[\w-]+$/.exec(inviteUrl)![0] };
}

async function addAutomations({ admin }: TestServer, url: string, roleId: string) {
  const webhook = await admin.post("/api/webhooks", { name: "Index", url, events: ["items:authors:created"] });
  await admin.post(`/api/webhooks/${webhook.id}/secret`);
  const flow = await admin.post("/api/flows", {
    name: "Note long books",
    trigger: { type: "row", collection: "books", events: ["created"], filter: { pages: { _gt: 400 } } },
    steps: [
      { type: "condition", filter: { state: { _eq: "out" } } },
      { type: "create", key: "note", collection: "notes", values: { text: "By {{ row.author.name }}" } },
      { type: "update", collection: "notes", id: "{{ steps.note.id }}", values: { book: "{{ row.id }}" } },
      { type: "notify", to: EDITOR_EMAIL, message: "{{ row.title }} is long" },
    ],
  });
  const steps = [{ type: "request", url, headers: { "x-event": "{{ event }}" }, body: { at: "{{ now }}" } }];
  const trigger = { type: "button", collection: "books", roleIds: [roleId] };
  const button = await admin.post("/api/flows", { name: "Announce", trigger, steps });
  const yearly = { type: "schedule", cron: "0 9 1 1 *" };
  await admin.post("/api/flows", { name: "Report", enabled: false, trigger: yearly, steps });
  return { webhook, flow, button };
}

/** Uses every feature once, through the API. Automations call `receiverUrl`, which must answer 200. */
export async function furnishWorkspace(server: TestServer, receiverUrl: string) {
  const { admin } = server;
  await admin.patch("/api/settings", { defaultLocale: "en", locales: ["en", "tr", "ar"], timezone: "Europe/Istanbul" });
  for (const collection of [AUTHORS, BOOKS, NOTES]) await admin.post("/api/collections", collection);
  const people = await addPeople(server);
  const { editor } = people;
  const automations = await addAutomations(server, `${receiverUrl}/hook`, people.role.id);
  // Not by `vi.waitFor`, since the fixture's script runs outside vitest.
  async function settled(log: string, count: number, triesLeft = 600) {
    const entries = await admin.get(log);
    const finished = entries.flatMap(({ status }) => (status === "pending" ? [] : status));
    if (finished.length < count && triesLeft > 0) return pause(50).then(() => settled(log, count, triesLeft - 1));
    expect(finished).toEqual(Array(count).fill("succeeded"));
    return entries[0];
  }

  await admin.post("/api/items/authors", [
    { id: "emile", name: "Émile" },
    { id: "zoe", name: "Zoë", mentor: "emile" },
  ]);
  await admin.post("/api/items/books", [
    { id: "snow", ...FULL_BOOK, code: "0b1e7a52-5d0c-4c3e-9a41-6f2d8c7b9e10" },
    { id: "bare" },
    { id: "hidden", title: "Germinal", author: "emile" },
    { id: "gone", title: "Withdrawn" },
  ]);
  const delivery = await settled(`/api/webhooks/${automations.webhook.id}/deliveries`, 2);
  const run = await settled(`/api/flows/${automations.flow.id}/runs`, 1);
  await admin.patch("/api/items/books/snow?locale=tr", { title: "Kar" });
  await editor.patch("/api/items/books/snow", { pages: 448 });
  await admin.delete("/api/items/books/gone");
  await editor.post("/api/items/notes", { id: "mine", text: "Reread", book: "snow" });
  await editor.post(`/api/flows/${automations.button.id}/runs`, { rowId: "snow" });
  await settled(`/api/flows/${automations.button.id}/runs`, 1);

  const comments = "/api/items/books/snow/comments";
  const comment = await admin.post(comments, { body: "@Editor, is this right?", mentions: [people.user.id] });
  await editor.post("/api/inbox/read");
  const reply = await editor.post(comments, { body: "Yes" });
  await editor.patch(`${comments}/${reply.id}`, { body: "نعم" });
  const state = { filter: { pages: { _gt: 100 } }, sort: "-pages", q: "snow", groupBy: "state" };
  const columns = [{ name: "title", width: 240 }];
  const view = await admin.post("/api/collections/books/views", { name: "Long", shared: true, state });
  await editor.post("/api/collections/books/views", { name: "Narrow", state: { columns } });
  await admin.ok("PUT", "/api/translations", [
    { key: "cart.count", locale: "en", value: "{count} books" },
    { key: "cart.count", locale: "tr", value: "{count} kitap" },
  ]);
  await admin.ok("PUT", "/api/translations", { key: "cart.count", locale: "en", value: "{count} books in the cart" });
  return { ...people, ...automations, delivery, run, comment, view };
}

export type Furnishings = Awaited<ReturnType<typeof furnishWorkspace>>;
