import { Hono } from "hono";
import type { Core } from "../core.ts";
import type { ApiEnv } from "../http/api-env.ts";
import { once } from "../once.ts";
import { flowRoutes } from "./flows/flow-routes.ts";
import { runRoutes } from "./flows/run-routes.ts";
import { Guard } from "./outbound/guard.ts";
import type { Services } from "./services.ts";
import { deliveryRoutes } from "./webhooks/delivery-routes.ts";
import { webhookRoutes } from "./webhooks/webhook-routes.ts";
import { listEnabled } from "./workers/automation-row.ts";
import type { Workers } from "./workers/workers.ts";

export interface Automations {
  routes: Hono<ApiEnv>;
  start(): Promise<void>;
  stop(): Promise<void>;
}

const TOPIC = "automations";
/** Among several nodes, finds what a lost message would have announced. */
const RECHECK_MS = 60_000;

/** Until a webhook or a flow is switched on, no worker is loaded and nothing watches the change log. */
export function createAutomations(core: Core): Automations {
  const { config, database, bus, log } = core;
  const guard = new Guard(config.outboundAllow);
  let workers: Workers | undefined;
  let stopped = false;
  let looking = Promise.resolve();
  let recheck: NodeJS.Timeout | undefined;

  const loadWorkers = once(async () => (workers = new (await import("./workers/workers.ts")).Workers(core, guard)));

  function look(): void {
    clearTimeout(recheck);
    if (stopped) return;
    if (config.databaseUrl) recheck = setTimeout(look, RECHECK_MS);
    looking = looking
      .then(async () => {
        const enabled = await listEnabled(database);
        if (workers || enabled.length > 0) (await loadWorkers()).employ(enabled);
      })
      .catch((err: unknown) => {
        log.warn({ err }, "Webhooks and flows could not be read; trying again");
        clearTimeout(recheck);
        if (!stopped) recheck = setTimeout(look, 5000);
      });
  }

  const services: Services = {
    core,
    guard,
    outbound: async () => (await loadWorkers()).outbound,
    announce: () => void bus.publish(TOPIC),
  };
  const routes = new Hono<ApiEnv>();
  for (const each of [webhookRoutes, deliveryRoutes, flowRoutes, runRoutes]) routes.route("/", each(services));

  return {
    routes,
    async start() {
      bus.subscribe(TOPIC, look);
      look();
      await looking;
    },
    async stop() {
      stopped = true;
      clearTimeout(recheck);
      await looking;
      await workers?.stop();
    },
  };
}
