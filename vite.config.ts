import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { preloadScreen } from "./scripts/preload-screen.ts";
import { translations } from "./src/i18n-tools/vite/translations.ts";

const api = `http://127.0.0.1:${process.env.DRAGOMAN_API_PORT ?? 4401}`;

export default defineConfig(({ command }) => ({
  plugins: [
    translations({ pseudoLocale: command === "serve" || process.env.DRAGOMAN_PSEUDO_LOCALE === "true" }),
    react(),
    preloadScreen({
      path: "/collections/",
      module: "/features/items/collection-screen.tsx",
      // The feed's cursor goes first, so that whatever changes after the other answers is heard of.
      data: ["/api/graphql?query={changeCursor}", "/api/account", "/api/account/preferences", "/api/collections"],
    }),
  ],
  build: {
    outDir: "dist/client",
    reportCompressedSize: false,
    // The table that romanizes Chinese and Korean names is larger than the default, and loads only for those.
    chunkSizeWarningLimit: 600,
    modulePreload: { polyfill: false },
  },
  // By default Vite would also scan the page of GraphiQL, which has a build of its own.
  optimizeDeps: { entries: ["index.html"] },
  server: { proxy: { "/api": { target: api, ws: true } } },
}));
