import { RESPONSE_ALREADY_SENT } from "@hono/node-server/utils/response";
import { Hono } from "hono";
import type { ReportError } from "../errors/report-error.ts";
import type { ApiEnv } from "../http/api-env.ts";
import type { SocketRoute } from "../http/web-sockets.ts";
import type { Visit } from "../visits.ts";
import { readStreamRequest, type StreamRequest } from "./feed-request.ts";
import type { Feed } from "./feed.ts";
import type { Nudges } from "./nudges.ts";
import { socketWire } from "./socket-wire.ts";
import { sseWire } from "./sse-wire.ts";
import { stream, type Wire } from "./stream.ts";
import type { Subscription } from "./subscription.ts";

interface Parts {
  feed: Feed;
  nudges: Nudges;
  reportError: ReportError;
}

/** Gives the function that stops it. While the wire is busy, equal nudges wait as one. */
function relayNudges(nudges: Nudges, subscription: Subscription, wire: Wire): () => void {
  const { user, credential } = subscription.visit.access.caller;
  if (!user || credential.kind !== "session") return () => {};
  const waiting = new Set<string>();
  let sending = false;
  async function flush(): Promise<void> {
    sending = true;
    for (const json of waiting) {
      waiting.delete(json);
      await wire.send([{ name: "nudge", json }]);
    }
    sending = false;
  }
  return nudges.listen(user.id, (nudge) => {
    const { access } = subscription.visit;
    const collection = "collection" in nudge ? access.workspace.findCollection(nudge.collection) : undefined;
    if (collection && !access.grant(collection, "read").exists) return;
    waiting.add(JSON.stringify(nudge));
    if (!sending) void flush();
  });
}

/** Refuses at once, or gives what runs the stream on a wire. */
function prepare(parts: Parts, visit: Visit, request: StreamRequest, requestId: string): (wire: Wire) => void {
  const subscription = parts.feed.subscribe(visit, request);
  return (wire) => {
    const streaming = stream(subscription, wire, request.several, (error) => parts.reportError(error, requestId));
    if (request.several) void streaming.finally(relayNudges(parts.nudges, subscription, wire));
  };
}

export function feedRoutes(parts: Parts): Hono<ApiEnv> {
  return new Hono<ApiEnv>().get("/realtime/*", async (c, next) => {
    const request = readStreamRequest(new URL(c.req.url), c.req.header("last-event-id"));
    if (!request || c.req.method === "HEAD") return next();
    const { snapshot, access, items, requestId } = c.var;
    const run = prepare(parts, { snapshot, access, items }, request, requestId);
    run(sseWire(c.env.outgoing));
    return RESPONSE_ALREADY_SENT;
  });
}

export function feedSocket(parts: Parts): SocketRoute {
  return async ({ url, incoming, visit, requestId }) => {
    const request = readStreamRequest(url, incoming.headersDistinct["last-event-id"]?.[0]);
    const run = request && prepare(parts, visit, request, requestId);
    return run && ((socket) => run(socketWire(socket)));
  };
}
