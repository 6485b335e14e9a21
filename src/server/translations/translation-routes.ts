import { Hono } from "hono";
import type { Core } from "../core.ts";
import type { ApiEnv } from "../http/api-env.ts";

export function translationRoutes(_core: Core): Hono<ApiEnv> {
  return new Hono<ApiEnv>();
}
