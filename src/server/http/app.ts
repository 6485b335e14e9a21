import { randomUUID } from "node:crypto";
import { Hono } from "hono";
import { notFound, STATUS_BY_CODE } from "../../domain/errors/failure.ts";
import type { ErrorBody } from "../../domain/wire/responses.ts";
import type { Config } from "../config.ts";
import type { ReportError } from "../errors/report-error.ts";
import type { Visits } from "../visits.ts";
import type { ApiEnv } from "./api-env.ts";
import { refuseCrossSite } from "./origin.ts";
import type { Pages } from "./pages.ts";
import { readJson } from "./request-body.ts";

export const GRAPHQL_PATH = "/api/graphql";

const SAFE_METHODS = new Set(["GET", "HEAD", "OPTIONS"]);

export interface AppParts {
  config: Config;
  pages: Pages;
  visits: Visits;
  reportError: ReportError;
  /** Each is mounted under `/api`. */
  routes: readonly Hono<ApiEnv>[];
}

export function createApp({ config, pages, routes, ...parts }: AppParts): Hono<ApiEnv> {
  const app = new Hono<ApiEnv>();

  app.use(async (c, next) => {
    const { incoming, outgoing } = c.env;
    const requestId = randomUUID();
    c.set("requestId", requestId);
    // Set on Node's response, because a header set through Hono makes it build a full Response for every request.
    outgoing.setHeader("x-content-type-options", "nosniff").setHeader("referrer-policy", "same-origin");
    if (!c.req.path.startsWith("/api/")) return next();

    outgoing.setHeader("x-request-id", requestId).setHeader("cache-control", "no-store");
    if (!SAFE_METHODS.has(c.req.method)) refuseCrossSite(incoming, config.publicUrl);
    const { snapshot, access, items } = await parts.visits.start(incoming.headers);
    c.set("snapshot", snapshot);
    c.set("access", access);
    c.set("items", items);
    c.set("json", () => readJson(incoming, config.maxBodyBytes));
    return next();
  });

  // Reaching this means that the database has just answered.
  app.get("/api/health", (c) => c.json({ data: { status: "ok" } }));
  for (const each of routes) app.route("/api", each);

  app.notFound((c) => {
    const isPage = !c.req.path.startsWith("/api/") && (c.req.method === "GET" || c.req.method === "HEAD");
    if (isPage) return pages.respond(c.req.path, c.req.raw);
    throw notFound({ reason: "unknown_route" });
  });

  app.onError((thrown, c) => {
    const { requestId } = c.var;
    const error = parts.reportError(thrown, requestId);
    const status = STATUS_BY_CODE[error.code];
    for (const { reason, params } of error.details ?? []) {
      if (reason === "too_many_attempts") c.header("retry-after", String(params.seconds));
    }
    if (c.req.path !== GRAPHQL_PATH) return c.json<unknown>({ error, requestId } satisfies ErrorBody, status);
    const { message, ...extensions } = error;
    return c.json<unknown>({ errors: [{ message, extensions: { ...extensions, requestId } }] }, status);
  });

  return app;
}
