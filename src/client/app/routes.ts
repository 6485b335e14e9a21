import { createRootRouteWithContext, createRoute, lazyRouteComponent as lazy } from "@tanstack/react-router";
import type { Clients } from "../api/clients.ts";
import { localPath } from "../features/auth/local-path.ts";
import { NotFound } from "../features/failures/not-found.tsx";
import { parseListView } from "../features/items/list/list-view.ts";
import { PageFailure } from "./route-failure.tsx";
import { loadEditors, loadPreferences, loadWorkspace, requireNotSetUp, requireSetUp } from "./route-loaders.ts";
import { Shell } from "./shell.tsx";

const root = createRootRouteWithContext<Clients>()();

const setup = createRoute({
  getParentRoute: () => root,
  path: "setup",
  validateSearch: ({ token }): { token?: string } => ({ token: typeof token === "string" ? token : undefined }),
  loader: requireNotSetUp,
  errorComponent: PageFailure,
  component: lazy(() => import("../features/auth/setup-screen.tsx"), "SetupScreen"),
});

const signIn = createRoute({
  getParentRoute: () => root,
  path: "sign-in",
  validateSearch: ({ next }): { next?: string } => ({ next: localPath(next) }),
  loader: requireSetUp,
  errorComponent: PageFailure,
  component: lazy(() => import("../features/auth/sign-in-screen.tsx"), "SignInScreen"),
});

const signedIn = createRoute({
  getParentRoute: () => root,
  id: "signed-in",
  loader: loadWorkspace,
  errorComponent: PageFailure,
  component: Shell,
});

const home = createRoute({
  getParentRoute: () => signedIn,
  path: "/",
  component: lazy(() => import("../features/home/home-screen.tsx"), "HomeScreen"),
});

const collection = createRoute({
  getParentRoute: () => signedIn,
  path: "collections/$slug",
  validateSearch: parseListView,
  component: lazy(() => import("../features/items/collection-screen.tsx"), "CollectionScreen"),
});

const row = createRoute({
  getParentRoute: () => collection,
  path: "$id",
  loader: ({ context, params }) => loadEditors(context, params.slug),
  component: lazy(() => import("../features/items/form/row-screen.tsx"), "RowScreen"),
});

// Two segments, because any single one could be a row's id or a collection's slug.
const NEW = "-/new";

const newRow = createRoute({
  getParentRoute: () => collection,
  path: NEW,
  loader: ({ context, params }) => loadEditors(context, params.slug),
  component: lazy(() => import("../features/items/form/new-row-screen.tsx"), "NewRowScreen"),
});

const account = createRoute({
  getParentRoute: () => signedIn,
  path: "account",
  loader: loadPreferences,
  component: lazy(() => import("../features/account/account-screen.tsx"), "AccountScreen"),
});

const settings = createRoute({
  getParentRoute: () => signedIn,
  path: "settings",
  component: lazy(() => import("../features/settings/settings-layout.tsx"), "SettingsLayout"),
});

const general = createRoute({
  getParentRoute: () => settings,
  path: "/",
  loader: loadPreferences,
  component: lazy(() => import("../features/settings/general-screen.tsx"), "GeneralScreen"),
});

const schema = createRoute({
  getParentRoute: () => settings,
  path: "collections",
  component: lazy(() => import("../features/schema/collections-screen.tsx"), "CollectionsScreen"),
});

const newCollection = createRoute({
  getParentRoute: () => settings,
  path: `collections/${NEW}`,
  component: lazy(() => import("../features/schema/new-collection-screen.tsx"), "NewCollectionScreen"),
});

const designer = createRoute({
  getParentRoute: () => settings,
  path: "collections/$slug",
  component: lazy(() => import("../features/schema/designer-screen.tsx"), "DesignerScreen"),
});

const unknown = createRoute({ getParentRoute: () => signedIn, path: "$", component: NotFound });

export const routeTree = root.addChildren([
  setup,
  signIn,
  signedIn.addChildren([
    home,
    collection.addChildren([row, newRow]),
    account,
    settings.addChildren([general, schema, newCollection, designer]),
    unknown,
  ]),
]);
