import { defineConfig } from "vite";

// A build of its own, so that its editor, many times the size of the admin, shares no chunk with it.
export default defineConfig({
  root: "src/graphiql",
  base: "/graphiql/",
  publicDir: false,
  worker: { format: "es" },
  build: {
    outDir: "../../dist/graphiql",
    emptyOutDir: true,
    reportCompressedSize: false,
    chunkSizeWarningLimit: 6000,
    rolldownOptions: { checks: { moduleLevelDirective: false } },
  },
});
