import { createRoute, lazyRouteComponent as lazy } from "@tanstack/react-router";
import { signedIn } from "./parent-routes.ts";

const importFile = createRoute({
  getParentRoute: () => signedIn,
  path: "import",
  validateSearch: ({ into }): { into?: string } => ({ into: typeof into === "string" ? into : undefined }),
  component: lazy(() => import("../features/files/import-screen.tsx"), "ImportScreen"),
});

export const filePages = [importFile] as const;
