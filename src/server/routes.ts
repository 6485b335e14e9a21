import type { Hono } from "hono";
import { roleRoutes } from "./access/role-routes.ts";
import { ruleRoutes } from "./access/rule-routes.ts";
import { apiKeyRoutes } from "./auth/api-key-routes.ts";
import { AuthBridge } from "./auth/auth-bridge.ts";
import { authRoutes } from "./auth/auth-routes.ts";
import { SignInThrottle } from "./auth/sign-in-throttle.ts";
import { collectionRoutes } from "./collections/collection-routes.ts";
import { commentRoutes } from "./comments/comment-routes.ts";
import type { Core } from "./core.ts";
import { feedRoutes, feedSocket } from "./feed/feed-routes.ts";
import { fileRoutes } from "./files/file-routes.ts";
import type { ExtensionHost } from "./graphql/context.ts";
import { graphqlRoutes } from "./graphql/graphql-routes.ts";
import { historyRoutes } from "./history/history-routes.ts";
import type { ApiEnv } from "./http/api-env.ts";
import { GRAPHQL_PATH } from "./http/app.ts";
import type { Pages } from "./http/pages.ts";
import type { SocketRoute } from "./http/web-sockets.ts";
import { itemRoutes } from "./items/item-routes.ts";
import { inboxRoutes } from "./notifications/inbox-routes.ts";
import { once } from "./once.ts";
import { preferenceRoutes } from "./preferences/preference-routes.ts";
import { presenceRoutes } from "./presence/presence-routes.ts";
import { Presence } from "./presence/presence.ts";
import { sampleDataRoutes } from "./sample-data/sample-data-routes.ts";
import { translationRoutes } from "./translations/translation-routes.ts";
import { accountRoutes } from "./users/account-routes.ts";
import { entryRoutes } from "./users/entry-routes.ts";
import { sessionRoutes } from "./users/session-routes.ts";
import { userRoutes } from "./users/user-routes.ts";
import { viewRoutes } from "./views/view-routes.ts";

/** Every route under `/api`, by capability. */
export function routesOf(
  core: Core,
  pages: Pages,
  extensionHost: ExtensionHost,
): { http: Hono<ApiEnv>[]; sockets: SocketRoute[] } {
  const { config, database, store, reportError } = core;
  const auth = new AuthBridge(core.sessions, config.trustedProxies);
  const presence = new Presence(core.bus, core.nudges);
  const engine = once(
    async () => new (await import("./graphql/engine.ts")).Engine(config, reportError, core.extensions),
  );
  const operationParts = { ...core, extensionHost };

  const graphqlSocket: SocketRoute = async (upgrade) => {
    if (upgrade.url.pathname !== GRAPHQL_PATH) return undefined;
    const [{ serveGraphql }, loaded] = await Promise.all([import("./graphql/graphql-socket.ts"), engine()]);
    return (socket) => serveGraphql(socket, upgrade, loaded, operationParts);
  };

  return {
    http: [
      itemRoutes(),
      graphqlRoutes(engine, operationParts, pages, config.maxBodyBytes),
      feedRoutes(core),
      collectionRoutes(core.designer, database),
      authRoutes(auth, new SignInThrottle(config.maxFailedSignIns), store),
      entryRoutes(database, store, auth),
      accountRoutes(store, auth),
      preferenceRoutes(store),
      userRoutes(database, store, config.publicUrl),
      sessionRoutes(database, store),
      roleRoutes(store),
      ruleRoutes(store, core.limits.filter),
      apiKeyRoutes(database, store),
      historyRoutes(database, core.clock),
      commentRoutes(database, core.nudges, presence),
      presenceRoutes(presence),
      inboxRoutes(database, core.nudges),
      viewRoutes(core),
      translationRoutes(core),
      fileRoutes(core),
      sampleDataRoutes(core.designer),
    ],
    sockets: [feedSocket(core), graphqlSocket],
  };
}
