import { Hono } from "hono";
import type { Core } from "../core.ts";
import type { ApiEnv } from "../http/api-env.ts";

export interface Automations {
  routes: Hono<ApiEnv>;
  start(): Promise<void>;
  stop(): Promise<void>;
}

export function createAutomations(_core: Core): Automations {
  return { routes: new Hono<ApiEnv>(), start: async () => {}, stop: async () => {} };
}
