import { join } from "node:path";
import { type AnyRoute, type AnyRouter, createMemoryHistory, createRouter } from "@tanstack/react-router";
import { type Plugin, runnerImport } from "vite";
import { REPOSITORY } from "../../src/i18n-tools/testing/temporary-project.ts";
import { translations } from "../../src/i18n-tools/vite/translations.ts";

const withoutStyles: Plugin = {
  name: "without-styles",
  enforce: "pre",
  resolveId: (id) => (id.endsWith(".css") ? "\0styles" : undefined),
  load: (id) => (id === "\0styles" ? "" : undefined),
};

/** The admin's own routes, outside a browser. */
export async function loadRouter(): Promise<AnyRouter> {
  // Vite sets NODE_ENV, which the servers of later tests would inherit.
  const { env } = process;
  process.env = { ...env };
  try {
    const { module } = await runnerImport<{ routeTree: AnyRoute }>(join(REPOSITORY, "src/client/app/routes.ts"), {
      plugins: [withoutStyles, translations({ root: REPOSITORY })],
    });
    return createRouter({ routeTree: module.routeTree, history: createMemoryHistory() });
  } finally {
    process.env = env;
  }
}
