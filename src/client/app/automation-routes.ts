import { createRoute } from "@tanstack/react-router";
import { NotFound } from "../features/failures/not-found.tsx";
import { settings } from "./parent-routes.ts";

const webhooks = createRoute({ getParentRoute: () => settings, path: "webhooks", component: NotFound });
const flows = createRoute({ getParentRoute: () => settings, path: "flows", component: NotFound });

export const automationSettings = [webhooks, flows] as const;
