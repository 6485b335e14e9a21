import { once } from "node:events";
import { createServer, type IncomingHttpHeaders, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { onTestFinished, vi } from "vitest";

/** The only host that the tests' automations may call. */
export const ALLOW_RECEIVER = { DRAGOMAN_OUTBOUND_ALLOW: "127.0.0.1" };

export interface Received {
  method: string;
  url: string;
  headers: IncomingHttpHeaders;
  body: string;
}

type Answer = (response: ServerResponse, request: Received) => unknown;

export const withStatus =
  (status: number, body = "", headers = {}): Answer =>
  (response) =>
    response.writeHead(status, headers).end(body);

export const never: Answer = () => {};

export function eventually<T>(check: () => T | Promise<T>) {
  return vi.waitFor(check, { timeout: 30_000, interval: 25 });
}

/** A server on a free loopback port, for the running test. Change `answer` to change how it answers. */
export async function startReceiver(answer = withStatus(200)) {
  const requests: Received[] = [];
  const server = createServer((incoming, response) => {
    const { method = "", url = "", headers } = incoming;
    text(incoming).then(
      (body) => {
        requests.push({ method, url, headers, body });
        receiver.answer(response, { method, url, headers, body });
      },
      () => {},
    );
  });
  server.on("connection", () => receiver.connections++);
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  const receiver = {
    port,
    url: `http://127.0.0.1:${port}`,
    answer,
    requests,
    connections: 0,
    bodies: () => requests.map(({ body }) => JSON.parse(body)),
    /** Waits for that many requests in all, and gives the last of them. */
    nth: (count: number) =>
      eventually(() => {
        const request = requests[count - 1];
        if (!request) throw new Error(`Only ${requests.length} of ${count} requests have come.`);
        return request;
      }),
  };
  onTestFinished(() => server.close().closeAllConnections());
  return receiver;
}
