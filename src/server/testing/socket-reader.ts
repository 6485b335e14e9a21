import { on } from "node:events";
import { onTestFinished } from "vitest";
import { WebSocket } from "ws";
import type { ApiClient } from "./api-client.ts";

export function socketUrl(client: ApiClient, path: string) {
  return client.base().replace("http", "ws") + path;
}

/** Opens a WebSocket as a caller, and reads its JSON messages one at a time. */
export function messagesOf(client: ApiClient, path: string) {
  const socket = new WebSocket(socketUrl(client, path), { headers: client.headers });
  const messages = on(socket, "message");
  const close = () => socket.terminate();
  onTestFinished(close);
  return { next: async () => JSON.parse(String((await messages.next()).value[0])), close };
}
