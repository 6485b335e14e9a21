import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";

export interface Receiver {
  url: string;
  /** What it answers with. */
  status: number;
  requests: { headers: Record<string, string>; body: string }[];
  [Symbol.dispose]: () => void;
}

/** A server on a free loopback port, for webhooks and flows to call. */
export async function startReceiver(status = 200): Promise<Receiver> {
  const server = createServer((request, response) => {
    void text(request).then((body) => {
      receiver.requests.push({ headers: request.headers as Record<string, string>, body });
      response.writeHead(receiver.status).end('{"ticket": 42}');
    });
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const receiver: Receiver = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    status,
    requests: [],
    [Symbol.dispose]: () => server.close().closeAllConnections(),
  };
  return receiver;
}
