import type { HttpBindings } from "@hono/node-server";
import type { Context } from "hono";
import { badRequest } from "../../domain/errors/failure.ts";
import type { Visit } from "../visits.ts";

export interface ApiEnv {
  Bindings: HttpBindings;
  Variables: Visit & {
    requestId: string;
    /** Reads the body as JSON, within the size limit. */
    json: () => Promise<unknown>;
  };
}

export type ApiContext = Context<ApiEnv>;

/** An id from the path, for a system table. PostgreSQL would fail on a NUL rather than find nothing. */
export function idIn(c: ApiContext, name = "id"): string {
  return (c.req.param(name) ?? "").replaceAll("\0", "\ufffd");
}

/** A yes-or-no query parameter. A misspelt `dryRun` value must not be taken for a no. */
export function flagIn(c: ApiContext, name: string): boolean {
  const value = c.req.query(name) ?? "false";
  if (value === "true" || value === "false") return value === "true";
  throw badRequest({ field: name, reason: "wrong_type", params: { expected: "boolean" } });
}
