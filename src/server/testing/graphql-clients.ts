import { createClient as createSseClient } from "graphql-sse";
import { createClient as createSocketClient } from "graphql-ws";
import { onTestFinished } from "vitest";
import { WebSocket } from "ws";
import type { ApiClient } from "./api-client.ts";
import { socketUrl } from "./socket-reader.ts";

function disposed<T extends { dispose(): unknown }>(client: T) {
  onTestFinished(() => void client.dispose());
  return client;
}

/** The real clients of both protocols, for a caller with an API key. */
export const GRAPHQL_CLIENTS = {
  "graphql-sse": (caller: ApiClient) =>
    disposed(createSseClient({ url: `${caller.base()}/api/graphql`, headers: caller.headers, retryAttempts: 0 })),
  "graphql-ws": (caller: ApiClient) =>
    disposed(
      createSocketClient({
        url: socketUrl(caller, "/api/graphql"),
        webSocketImpl: WebSocket,
        connectionParams: caller.headers,
        retryAttempts: 0,
      }),
    ),
};
