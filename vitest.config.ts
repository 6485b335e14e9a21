import { defineConfig } from "vitest/config";
import { translations } from "./src/i18n-tools/vite/translations.ts";

export default defineConfig({
  plugins: [translations()],
  test: { include: ["src/**/*.test.{ts,tsx}"], testTimeout: 60_000, hookTimeout: 60_000 },
});
