import { createRoute } from "@tanstack/react-router";
import { NotFound } from "../features/failures/not-found.tsx";
import { root, settings } from "./parent-routes.ts";

const invite = createRoute({ getParentRoute: () => root, path: "invite", component: NotFound });
const users = createRoute({ getParentRoute: () => settings, path: "users", component: NotFound });
const roles = createRoute({ getParentRoute: () => settings, path: "roles", component: NotFound });
const keys = createRoute({ getParentRoute: () => settings, path: "api-keys", component: NotFound });

export const accessPages = [invite] as const;
export const accessSettings = [users, roles, keys] as const;
