import { normalizePath, type Plugin } from "vite";
import { scanSource } from "../source/scan-source.ts";
import { type PluginContext, sliceFileName } from "./plugin-context.ts";
import { sliceCode } from "./slice-bundle.ts";
import { createTranslator } from "./translator.ts";

/** Development has no chunks, so each language is a single slice. */
export const WHOLE_CATALOG = "messages";

/** Serves translations in development, and has open pages fetch them again after an edit. */
export function serveSlices({ project, languages }: PluginContext): Plugin {
  const catalogs = new Set(project.targetLocales.map((locale) => normalizePath(project.catalogPath(locale))));
  let scan: ReturnType<typeof scanSource> | undefined;

  return {
    name: "translations:serve-slices",
    apply: "serve",

    configureServer({ middlewares, config }) {
      async function compile(locale: string): Promise<string> {
        const { messages } = await (scan ??= scanSource(project));
        return sliceCode(createTranslator(project, locale, (text) => config.logger.warn(text))(messages));
      }
      for (const { tag } of languages.slice(1)) {
        middlewares.use(config.base + sliceFileName(WHOLE_CATALOG, tag), (_request, response, next) => {
          const headers = { "Content-Type": "text/javascript; charset=utf-8", "Cache-Control": "no-store" };
          compile(tag).then((code) => response.writeHead(200, headers).end(code), next);
        });
      }
    },

    hotUpdate({ file, modules }) {
      if (this.environment.name !== "client") return;
      if (!catalogs.has(file)) {
        if (modules.length === 0 || !/\.tsx?$/.test(file)) return;
        scan = undefined;
      }
      this.environment.hot.send({ type: "custom", event: "translations:update" });
    },
  };
}
