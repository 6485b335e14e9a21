import type { IncomingMessage } from "node:http";

/**
 * Each proxy appends the address that it saw to `X-Forwarded-For`, so only as many entries from the right as there
 * are proxies can be believed. With none, the header counts for nothing.
 */
export function clientAddressOf(incoming: IncomingMessage, trustedProxies: number): string {
  const forwarded = String(incoming.headers["x-forwarded-for"] ?? "").split(",");
  const chain = [...forwarded.flatMap((entry) => entry.trim() || []), incoming.socket.remoteAddress ?? ""];
  return (chain.at(-1 - trustedProxies) ?? chain[0] ?? "").replace(/^::ffff:/, "");
}
