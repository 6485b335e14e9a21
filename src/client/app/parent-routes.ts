import { createRootRouteWithContext, createRoute, lazyRouteComponent as lazy } from "@tanstack/react-router";
import type { Clients } from "../api/clients.ts";
import { PageFailure } from "./route-failure.tsx";
import { loadWorkspace } from "./route-loaders.ts";
import { Shell } from "./shell.tsx";

export const root = createRootRouteWithContext<Clients>()();

export const signedIn = createRoute({
  getParentRoute: () => root,
  id: "signed-in",
  loader: loadWorkspace,
  errorComponent: PageFailure,
  component: Shell,
});

export const settings = createRoute({
  getParentRoute: () => signedIn,
  path: "settings",
  component: lazy(() => import("../features/settings/settings-layout.tsx"), "SettingsLayout"),
});
