import { RESPONSE_ALREADY_SENT } from "@hono/node-server/utils/response";
import { Hono } from "hono";
import type { ReportError } from "../errors/report-error.ts";
import type { ApiEnv } from "../http/api-env.ts";
import type { SocketRoute } from "../http/web-sockets.ts";
import { readStreamRequest } from "./feed-request.ts";
import type { Feed } from "./feed.ts";
import { socketWire } from "./socket-wire.ts";
import { sseWire } from "./sse-wire.ts";
import { stream } from "./stream.ts";

export function feedRoutes(feed: Feed, reportError: ReportError): Hono<ApiEnv> {
  return new Hono<ApiEnv>().get("/realtime/*", async (c, next) => {
    const request = readStreamRequest(new URL(c.req.url), c.req.header("last-event-id"));
    if (!request || c.req.method === "HEAD") return next();
    const { snapshot, access, items, requestId } = c.var;
    const subscription = feed.subscribe({ snapshot, access, items }, request);
    void stream(subscription, sseWire(c.env.outgoing), request.several, (error) => reportError(error, requestId));
    return RESPONSE_ALREADY_SENT;
  });
}

export function feedSocket(feed: Feed, reportError: ReportError): SocketRoute {
  return async ({ url, incoming, visit, requestId }) => {
    const request = readStreamRequest(url, incoming.headersDistinct["last-event-id"]?.[0]);
    if (!request) return undefined;
    const subscription = feed.subscribe(visit, request);
    return (socket) => {
      void stream(subscription, socketWire(socket), request.several, (error) => reportError(error, requestId));
    };
  };
}
