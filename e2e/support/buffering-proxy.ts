import { once } from "node:events";
import { createServer, request } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";

/** A proxy in front of a test's server that passes an answer on only once it is complete, which a stream never is. */
export async function startBufferingProxy(target: string): Promise<{ url: string; stop: () => void }> {
  const { hostname, port } = new URL(target);
  const proxy = createServer((incoming, outgoing) => {
    const { url: path, method, headers } = incoming;
    const drop = (): unknown => outgoing.destroy();
    const forwarded = request({ hostname, port, path, method, headers }, (answer) => {
      buffer(answer).then((body) => outgoing.writeHead(answer.statusCode ?? 502, answer.headers).end(body), drop);
    });
    incoming.pipe(forwarded.on("error", drop));
    outgoing.on("close", () => forwarded.destroy());
  });
  await once(proxy.listen(0, "127.0.0.1").unref(), "listening");
  return {
    url: `http://127.0.0.1:${(proxy.address() as AddressInfo).port}`,
    stop: () => proxy.close().closeAllConnections(),
  };
}
