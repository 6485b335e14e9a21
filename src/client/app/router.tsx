import { createRouter, type Router } from "@tanstack/react-router";
import type { Clients } from "../api/clients.ts";
import { NotFound } from "../features/failures/not-found.tsx";
import { Loading } from "../ui/loading.tsx";
import { RouteFailure } from "./route-failure.tsx";
import { routeTree } from "./routes.ts";

export type AdminRouter = Router<typeof routeTree>;

declare module "@tanstack/react-router" {
  interface Register {
    router: AdminRouter;
  }
}

function stringifySearch(search: Record<string, string | number | undefined>): string {
  const given = Object.entries(search).flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)]]));
  return given.length > 0 ? `?${new URLSearchParams(given)}` : "";
}

export function createAdminRouter(clients: Clients): AdminRouter {
  return createRouter({
    routeTree,
    context: clients,
    // Plain strings. The router's own format is JSON, which would read a search for `1e3` as the number 1000.
    parseSearch: (search) => Object.fromEntries(new URLSearchParams(search)),
    stringifySearch,
    defaultPreload: "intent",
    defaultPendingComponent: Loading,
    defaultPendingMs: 300,
    defaultPendingMinMs: 0,
    defaultErrorComponent: RouteFailure,
    defaultNotFoundComponent: () => <NotFound />,
  });
}
