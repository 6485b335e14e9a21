import type { IncomingMessage } from "node:http";
import { forbidden } from "../../domain/errors/failure.ts";

function isFromUs({ headers }: IncomingMessage, publicUrl: string | undefined): boolean {
  const site = headers["sec-fetch-site"];
  if (site === "same-origin" && headers.origin === undefined) return true;
  const source = headers.origin ?? headers.referer;
  // Browsers name the origin of every write, so a request that names none comes from a program.
  if (source === undefined) return site === undefined || site === "none";
  const url = URL.parse(source);
  if (url !== null && url.origin === publicUrl) return true;
  // A proxy may rewrite the host; the browser's own verdict then stands. Plain HTTP on a LAN has no such verdict.
  return site === undefined ? url !== null && url.host === headers.host : site === "same-origin";
}

/** For writes and WebSocket upgrades, to which a browser would add the session cookie whoever asked. */
export function refuseCrossSite(incoming: IncomingMessage, publicUrl: string | undefined): void {
  if (/^bearer\b/i.test(incoming.headers.authorization ?? "") || isFromUs(incoming, publicUrl)) return;
  throw forbidden({ reason: "cross_site" });
}

/** Where links that we hand out should point. */
export function ownOriginOf(incoming: IncomingMessage, publicUrl: string | undefined): string {
  const { origin, host } = incoming.headers;
  return publicUrl ?? (origin && isFromUs(incoming, undefined) ? origin : `http://${host}`);
}
