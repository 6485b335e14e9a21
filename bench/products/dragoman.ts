import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { WebSocket } from "ws";
import { type Caller, send } from "../load.ts";
import { launch } from "../server-process.ts";
import { AUTHORS, inBatches, post, POSTS } from "../workload.ts";
import type { Product } from "./product.ts";

const ADMIN = { email: "admin@example.com", password: "a password for the bench" };
const PUBLISHED = { published: { _eq: true } };

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

/** Signs in, and gives an API key of that user. */
export async function keyFor(url: string, credentials: { email: string; password: string }): Promise<string> {
  const session = await fetch(`${url}/api/auth/sign-in/email`, { method: "POST", body: JSON.stringify(credentials) });
  const headers = { cookie: session.headers.getSetCookie().join("; ") };
  const key = await fetch(`${url}/api/api-keys`, { method: "POST", headers, body: '{"name":"Bench"}' });
  return (await key.json()).data.secret;
}

export async function addPosts(caller: Caller, slug: string, count: number): Promise<void> {
  const fields = [
    { name: "title", type: "text" },
    { name: "body", type: "longtext" },
    { name: "views", type: "integer", indexed: true },
    { name: "published", type: "boolean" },
    { name: "author", type: "relation", to: "authors" },
  ];
  await send(caller, { path: "/api/collections", body: { slug, fields } });
  await inBatches(count, post, (body) => send(caller, { path: `/api/items/${slug}?fields=id`, body }));
}

/** The production build on SQLite, with every setting at its default. */
export async function startDragoman(): Promise<Product> {
  const dataDir = mkdtempSync(join(tmpdir(), "dragoman-bench-"));
  const url = `http://127.0.0.1:${await freePort()}`;
  const env = {
    PORT: new URL(url).port,
    DRAGOMAN_DATA_DIR: dataDir,
    DRAGOMAN_ADMIN_EMAIL: ADMIN.email,
    DRAGOMAN_ADMIN_PASSWORD: ADMIN.password,
    DATABASE_URL: "",
  };
  const start = (): ReturnType<typeof launch> =>
    launch(`"${process.execPath}" bin/dragoman.js serve`, `${url}/api/health`, env);
  let running = await start();
  const caller = { url, token: await keyFor(url, ADMIN) };
  await send(caller, { path: "/api/collections", body: { slug: "authors", fields: [{ name: "name", type: "text" }] } });
  await inBatches(
    AUTHORS,
    (id) => ({ id, name: `Author ${id}` }),
    (body) => send(caller, { path: "/api/items/authors", body }),
  );
  await addPosts(caller, "posts", POSTS);
  const [middle] = await send<{ id: string }[]>(caller, { path: `/api/items/posts?limit=1&offset=${POSTS / 2}` });

  return {
    name: "Dragoman",
    ...caller,
    calls: {
      get: { path: `/api/items/posts/${middle?.id}` },
      list: { path: `/api/items/posts?filter=${encodeURIComponent(JSON.stringify(PUBLISHED))}&sort=-views&limit=50` },
      graphql: {
        path: "/api/graphql",
        body: {
          query: `{ posts(filter: {published: {_eq: true}}, sort: "-views", limit: 50) { id title body views published author { name } } }`,
        },
      },
      create: { path: "/api/items/posts", body: post(0) },
    },
    get process() {
      return running;
    },
    async restart() {
      await running.stop();
      return (running = await start());
    },
    async subscribe() {
      const socket = new WebSocket(`${url}/api/realtime/items:posts/subscribe`, {
        headers: { authorization: `Bearer ${caller.token}` },
      });
      await once(socket, "message");
      return socket;
    },
    async signIn(page, origin) {
      await page.request.post(`${origin}/api/auth/sign-in/email`, { data: ADMIN });
    },
    listPath: "/collections/posts",
    async close() {
      await running.stop();
      rmSync(dataDir, { recursive: true });
    },
  };
}
