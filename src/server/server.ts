import { createServer, type Server } from "node:http";
import { join } from "node:path";
import { getRequestListener } from "@hono/node-server";
import { createAutomations } from "./automations/automations.ts";
import type { Config } from "./config.ts";
import { type Core, type CoreOptions, openCore } from "./core.ts";
import { loadExtensions } from "./extensions/load-config.ts";
import { RunningExtensions } from "./extensions/running-extensions.ts";
import { pruneLog } from "./feed/prune-log.ts";
import { createApp } from "./http/app.ts";
import { listen } from "./http/listen.ts";
import { Pages } from "./http/pages.ts";
import { WebSockets } from "./http/web-sockets.ts";
import { once } from "./once.ts";
import { PACKAGE_FOLDER } from "./package-files.ts";
import { routesOf } from "./routes.ts";
import { createAdminFromSettings } from "./users/admin-from-settings.ts";
import { setupTokenOf } from "./users/first-admin.ts";

export interface RunningServer {
  url: string;
  /** Present while the workspace has no account. */
  setupUrl: string | undefined;
  core: Core;
  /** Lets requests in flight finish, ends the streams, which their clients resume, and closes the database. */
  close(): Promise<void>;
}

export interface ServerOptions extends CoreOptions {
  /** Holds the built admin. Default: this package's `dist`. */
  distFolder?: string;
}

const GRACE_MS = 10_000;
const PRUNE_EVERY_MS = 3_600_000;
/** Room for a filter with a full list of ids in the URL. */
const MAX_HEADER_BYTES = 128 * 1024;
/** Longer than the idle time-out of the usual proxies, so that they never reuse a connection as we close it. */
const KEEP_ALIVE_MS = 76_000;

async function drain(server: Server, sockets: WebSockets): Promise<void> {
  const closed = new Promise((resolve) => server.close(resolve));
  const idle = setInterval(() => server.closeIdleConnections(), 20);
  const deadline = setTimeout(() => {
    server.closeAllConnections();
    sockets.terminate();
  }, GRACE_MS);
  sockets.close();
  await closed;
  clearInterval(idle);
  clearTimeout(deadline);
}

/** Gives the function that stops it. */
function keepPruning({ config, database, log }: Core): () => void {
  if (config.historyRetention === undefined) return () => {};
  const keepMs = Math.max(config.historyRetention, config.feedRetention);
  const prune = (): void =>
    void pruneLog(database, keepMs).catch((err: unknown) => log.warn({ err }, "Pruning failed"));
  const timer = setInterval(prune, PRUNE_EVERY_MS);
  prune();
  return () => clearInterval(timer);
}

async function serve(core: Core, extensions: RunningExtensions, distFolder: string): Promise<RunningServer> {
  const { config, database } = core;
  await createAdminFromSettings(config, database, core.store);
  const setupToken = await setupTokenOf(database);
  const pages = new Pages(distFolder);
  const routes = routesOf(core, pages, extensions);
  const automations = createAutomations(core);
  const app = createApp({ ...core, pages, routes: [...routes.http, automations.routes] });
  const sockets = new WebSockets({ ...core, routes: routes.sockets });
  const server = createServer(
    {
      maxHeaderSize: MAX_HEADER_BYTES,
      keepAliveTimeout: KEEP_ALIVE_MS,
      // Some clients offer HTTP/2 this way on ordinary requests.
      shouldUpgradeCallback: ({ headers }) => headers.upgrade?.toLowerCase() === "websocket",
    },
    getRequestListener(app.fetch),
  );
  server.on("upgrade", (incoming, raw, head) => void sockets.upgrade(incoming, raw, head));
  const url = await listen(server, config.host, config.port);
  await automations.start();
  const stopPruning = keepPruning(core);

  return {
    url,
    setupUrl: setupToken && `${config.publicUrl ?? url}/setup?token=${setupToken}`,
    core,
    close: once(async () => {
      stopPruning();
      const drained = drain(server, sockets);
      core.watcher.close();
      await Promise.all([drained, automations.stop(), extensions.endSubscriptions()]);
      await extensions.stop();
      await core.close();
    }),
  };
}

export async function startServer(config: Config, options: ServerOptions = {}): Promise<RunningServer> {
  const core = await openCore(config, { extensions: await loadExtensions(config.config), ...options });
  let extensions: RunningExtensions | undefined;
  try {
    extensions = await RunningExtensions.start(core, core.extensions);
    return await serve(core, extensions, options.distFolder ?? join(PACKAGE_FOLDER, "dist"));
  } catch (error) {
    await extensions?.stop();
    await core.close();
    throw error;
  }
}
