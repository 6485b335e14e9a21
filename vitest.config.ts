import { defineConfig } from "vitest/config";
import { translations } from "./src/i18n-tools/vite/translations.ts";

const timeouts = { testTimeout: 60_000, hookTimeout: 60_000 };
const SERVER_TESTS = ["src/server/**/*.test.ts", "src/cli/commands/**/*.test.ts"];

// Node runs the server's sources as they are. One module graph also means one copy of `graphql`.
const server = { ...timeouts, include: SERVER_TESTS, experimental: { viteModuleRunner: false, nodeLoader: false } };

if (!process.env.TEST_DATABASE_URL) console.warn("TEST_DATABASE_URL is not set: skipping the tests on PostgreSQL.");

export default defineConfig({
  test: {
    projects: [
      {
        plugins: [translations()],
        test: { ...timeouts, name: "unit", include: ["src/**/*.test.{ts,tsx}"], exclude: SERVER_TESTS },
      },
      { test: { ...server, name: "sqlite" } },
      // Installs from the registry, so it runs only when asked for.
      ...(process.env.TEST_PACKAGE ? [{ test: { ...server, name: "package", include: ["scripts/*.test.ts"] } }] : []),
      ...(process.env.TEST_DATABASE_URL
        ? [{ test: { ...server, name: "postgres", env: { TEST_DIALECT: "postgres" } } }]
        : []),
    ],
  },
});
