import { createRoute, lazyRouteComponent as lazy } from "@tanstack/react-router";
import { localPath } from "../features/auth/local-path.ts";
import { NotFound } from "../features/failures/not-found.tsx";
import { parseListView } from "../features/items/list/list-view.ts";
import { parseTranslationsView } from "../features/translations/translations-view.ts";
import { accessPages, accessSettings } from "./access-routes.ts";
import { automationSettings } from "./automation-routes.ts";
import { filePages } from "./file-routes.ts";
import { root, settings, signedIn } from "./parent-routes.ts";
import { PageFailure } from "./route-failure.tsx";
import { loadEditors, loadPreferences, requireNotSetUp, requireSetUp } from "./route-loaders.ts";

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

const inbox = createRoute({
  getParentRoute: () => signedIn,
  path: "inbox",
  component: lazy(() => import("../features/inbox/inbox-screen.tsx"), "InboxScreen"),
});

const translations = createRoute({
  getParentRoute: () => signedIn,
  path: "translations",
  validateSearch: parseTranslationsView,
  component: lazy(() => import("../features/translations/translations-screen.tsx"), "TranslationsScreen"),
});

const account = createRoute({
  getParentRoute: () => signedIn,
  path: "account",
  loader: loadPreferences,
  component: lazy(() => import("../features/account/account-screen.tsx"), "AccountScreen"),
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
  ...accessPages,
  signedIn.addChildren([
    home,
    collection.addChildren([row, newRow]),
    ...filePages,
    inbox,
    translations,
    account,
    settings.addChildren([general, schema, newCollection, designer, ...accessSettings, ...automationSettings]),
    unknown,
  ]),
]);
