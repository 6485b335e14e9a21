// Writes the fixture of the present storage format: a workspace that uses every feature, and what it answers.
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { ALLOW_RECEIVER } from "../src/server/automations/testing/receiver.ts";
import { FORMAT_VERSION } from "../src/server/db/migrate.ts";
import { sqliteFileIn } from "../src/server/db/sqlite/connect.ts";
import { furnishWorkspace } from "../src/server/testing/furnish-workspace.ts";
import { dumpSqlite } from "../src/server/testing/sqlite-dump.ts";
import { TestServer } from "../src/server/testing/test-server.ts";

const STEM = join(import.meta.dirname, `../src/server/db/fixtures/format-${FORMAT_VERSION}`);

const receiver = createServer((_, response) => response.end()).listen(0, "127.0.0.1");
await once(receiver, "listening");
const server = new TestServer(ALLOW_RECEIVER);
await server.start(false);
try {
  const { admin, anonymous } = server;
  const made = await furnishWorkspace(server, `http://127.0.0.1:${(receiver.address() as AddressInfo).port}`);
  const [webhook, flow] = [`/api/webhooks/${made.webhook.id}`, `/api/flows/${made.flow.id}`];
  // Whoever opens the fixture must not set off a request.
  for (const sender of [webhook, `/api/flows/${made.button.id}`]) await admin.patch(sender, { enabled: false });

  const books = "/api/items/books";
  const readers = {
    admin: [
      admin,
      ...["settings", "collections", "users", "roles", "permissions", "api-keys", "inbox"].map((at) => `/api/${at}`),
      ...["activity", "translations", "webhooks", "flows", "items/authors", "items/notes"].map((at) => `/api/${at}`),
      ...["?locale=*", "?q=KAR&locale=tr&fields=id", "/snow/history", "/gone/history"].map((more) => books + more),
      `${webhook}/deliveries/${made.delivery.id}`,
      `${flow}/runs/${made.run.id}`,
    ],
    editor: [
      made.editor,
      ...["account/preferences", "inbox", "items/notes", "collections/books/views"].map((at) => `/api/${at}`),
      `${books}/snow/access`,
      `${books}/snow/comments`,
    ],
    key: [anonymous.with({ authorization: `Bearer ${made.key.secret}` }), `${books}?fields=title,author.name`],
    public: [anonymous, books, "/api/i18n/tr", `/api/invites/${made.invitation}`],
  } as const;
  const callers: Record<string, object> = {};
  for (const [name, [client, ...paths]] of Object.entries(readers)) {
    const answers = await Promise.all(paths.map(async (path) => [path, await client.get(path)]));
    callers[name] = { headers: client.headers, answers: Object.fromEntries(answers) };
  }
  await server.running.close();
  writeFileSync(`${STEM}.sql`, dumpSqlite(sqliteFileIn(server.database.dataDir)));
  writeFileSync(`${STEM}.json`, `${JSON.stringify({ madeAt: new Date(), callers }, null, 2)}\n`);
  console.log(`Wrote ${STEM}.sql and ${STEM}.json`);
} finally {
  await server.stop();
  receiver.close();
}
