import { once } from "node:events";
import { WebSocket } from "ws";
import { type Caller, send } from "../load.ts";
import { launch } from "../server-process.ts";
import { AUTHORS, inBatches, post, POSTS } from "../workload.ts";
import type { Product } from "./product.ts";

export interface DirectusOptions extends Caller {
  email: string;
  password: string;
  /** With it, the bench starts and stops Directus, and so can measure its start and its memory. */
  command?: string;
}

async function fill(caller: Caller): Promise<void> {
  const id = {
    field: "id",
    type: "integer",
    schema: { is_primary_key: true, has_auto_increment: true },
    meta: { hidden: true },
  };
  const create = (collection: string, ...fields: object[]): Promise<unknown> =>
    send(caller, {
      path: "/collections",
      body: { collection, schema: {}, meta: {}, fields: [id, ...fields.map((field) => ({ meta: {}, ...field }))] },
    });
  await create("authors", { field: "name", type: "string" });
  await create(
    "posts",
    { field: "title", type: "string" },
    { field: "body", type: "text" },
    { field: "views", type: "integer", schema: { is_indexed: true } },
    { field: "published", type: "boolean" },
    { field: "author", type: "integer" },
  );
  await send(caller, {
    path: "/relations",
    body: { collection: "posts", field: "author", related_collection: "authors" },
  });
  await inBatches(
    AUTHORS,
    (number) => ({ name: `Author ${number}` }),
    (body) => send(caller, { path: "/items/authors?fields=id", body }),
  );
  await inBatches(POSTS, post, (body) => send(caller, { path: "/items/posts?fields=id", body }));
}

/** A Directus of its own for the bench. An empty one is filled; one that an earlier run filled is used as it is. */
export async function connectDirectus({ url, token, email, password, command }: DirectusOptions): Promise<Product> {
  const start = command ? (): ReturnType<typeof launch> => launch(command, `${url}/server/ping`) : undefined;
  let running = await start?.();
  const collections = await send<{ collection: string }[]>({ url, token }, { path: "/collections" });
  if (!collections.some(({ collection }) => collection === "posts")) await fill({ url, token });

  return {
    name: "Directus",
    url,
    token,
    calls: {
      get: { path: `/items/posts/${POSTS / 2}` },
      list: { path: "/items/posts?filter[published][_eq]=true&sort=-views&limit=50" },
      graphql: {
        path: "/graphql",
        body: {
          query: `{ posts(filter: {published: {_eq: true}}, sort: ["-views"], limit: 50) { id title body views published author { name } } }`,
        },
      },
      create: { path: "/items/posts", body: post(0) },
    },
    get process() {
      return running;
    },
    restart:
      start &&
      (async () => {
        await running?.stop();
        return (running = await start());
      }),
    async subscribe() {
      const socket = new WebSocket(`${url}/websocket`);
      await once(socket, "open");
      for (const message of [
        { type: "auth", access_token: token },
        { type: "subscribe", collection: "posts", event: "create" },
      ]) {
        socket.send(JSON.stringify(message));
        await once(socket, "message");
      }
      return socket.on("message", (data: Buffer) => data.includes('"type":"ping"') && socket.send('{"type":"pong"}'));
    },
    async signIn(page, origin) {
      await page.request.post(`${origin}/auth/login`, { data: { email, password, mode: "session" } });
    },
    listPath: "/admin/content/posts",
    close: async () => running?.stop(),
  };
}
