import { createRoute, lazyRouteComponent as lazy } from "@tanstack/react-router";
import { root, settings } from "./parent-routes.ts";
import { PageFailure } from "./route-failure.tsx";

const invite = createRoute({
  getParentRoute: () => root,
  path: "invite",
  validateSearch: ({ token }): { token?: string } => ({ token: typeof token === "string" ? token : undefined }),
  errorComponent: PageFailure,
  component: lazy(() => import("../features/auth/invite-screen.tsx"), "InviteScreen"),
});

const users = createRoute({
  getParentRoute: () => settings,
  path: "users",
  component: lazy(() => import("../features/access/users/users-screen.tsx"), "UsersScreen"),
});

const user = createRoute({
  getParentRoute: () => settings,
  path: "users/$id",
  component: lazy(() => import("../features/access/users/user-screen.tsx"), "UserScreen"),
});

const roles = createRoute({
  getParentRoute: () => settings,
  path: "roles",
  component: lazy(() => import("../features/access/roles/roles-screen.tsx"), "RolesScreen"),
});

const role = createRoute({
  getParentRoute: () => settings,
  path: "roles/$id",
  component: lazy(() => import("../features/access/roles/role-screen.tsx"), "RoleScreen"),
});

const keys = createRoute({
  getParentRoute: () => settings,
  path: "api-keys",
  component: lazy(() => import("../features/access/keys/keys-screen.tsx"), "KeysScreen"),
});

export const accessPages = [invite] as const;
export const accessSettings = [users, user, roles, role, keys] as const;
