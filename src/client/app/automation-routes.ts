import { createRoute, lazyRouteComponent as lazy } from "@tanstack/react-router";
import { settings } from "./parent-routes.ts";

const webhooks = createRoute({
  getParentRoute: () => settings,
  path: "webhooks",
  component: lazy(() => import("../features/automations/webhooks/webhooks-screen.tsx"), "WebhooksScreen"),
});

const newWebhook = createRoute({
  getParentRoute: () => settings,
  path: "webhooks/-/new",
  component: lazy(() => import("../features/automations/webhooks/new-webhook-screen.tsx"), "NewWebhookScreen"),
});

const webhook = createRoute({
  getParentRoute: () => settings,
  path: "webhooks/$id",
  component: lazy(() => import("../features/automations/webhooks/webhook-screen.tsx"), "WebhookScreen"),
});

const flows = createRoute({
  getParentRoute: () => settings,
  path: "flows",
  component: lazy(() => import("../features/automations/flows/flows-screen.tsx"), "FlowsScreen"),
});

const newFlow = createRoute({
  getParentRoute: () => settings,
  path: "flows/-/new",
  component: lazy(() => import("../features/automations/flows/flow-screen.tsx"), "NewFlowScreen"),
});

const flow = createRoute({
  getParentRoute: () => settings,
  path: "flows/$id",
  component: lazy(() => import("../features/automations/flows/flow-screen.tsx"), "FlowScreen"),
});

const runs = createRoute({
  getParentRoute: () => settings,
  path: "flows/$id/runs",
  component: lazy(() => import("../features/automations/flows/runs/runs-screen.tsx"), "RunsScreen"),
});

export const automationSettings = [webhooks, newWebhook, webhook, flows, newFlow, flow, runs] as const;
