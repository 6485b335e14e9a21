import { defineConfig } from "vite";

// Node will not strip types from files under node_modules, so the installed package needs JavaScript.
export default defineConfig({
  publicDir: false,
  build: { ssr: "src/cli/main.ts", outDir: "dist/server", target: "node24" },
});
