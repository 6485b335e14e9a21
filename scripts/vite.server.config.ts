import { readFileSync } from "node:fs";
import ts from "typescript";
import { defineConfig, type Plugin } from "vite";

const API = "src/server/extensions/api.ts";

const declarations: Plugin = {
  name: "declarations",
  generateBundle() {
    this.emitFile({
      type: "asset",
      fileName: "api.d.ts",
      source: ts.transpileDeclaration(readFileSync(API, "utf8"), {}).outputText,
    });
  },
};

// Node will not strip types from files under node_modules, so the installed package needs JavaScript.
export default defineConfig({
  publicDir: false,
  plugins: [declarations],
  build: {
    ssr: true,
    rolldownOptions: {
      input: {
        main: "src/cli/main.ts",
        api: API,
        "scan-thread": "src/server/db/sqlite/scan-thread.ts",
        "search-thread": "src/server/db/sqlite/search-thread.ts",
      },
    },
    outDir: "dist/server",
    target: "node24",
  },
});
