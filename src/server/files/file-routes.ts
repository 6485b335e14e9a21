import { Hono } from "hono";
import type { Core } from "../core.ts";
import type { ApiEnv } from "../http/api-env.ts";

export function fileRoutes(_core: Core): Hono<ApiEnv> {
  return new Hono<ApiEnv>();
}
