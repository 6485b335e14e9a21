import { resolve } from "node:path";
import { lingui } from "@lingui/vite-plugin";
import { normalizePath, type Plugin, type PluginOption } from "vite";
import { directionOf, PSEUDO_LOCALE } from "../../domain/language.ts";
import { loadProject } from "../project.ts";
import { IMPORTS_MACRO } from "../source/run-macros.ts";
import { buildSlices } from "./build-slices.ts";
import { firstPaint } from "./first-paint.ts";
import { inlineEnglish } from "./inline-english.ts";
import { ENTRY_SLICES, type PluginContext, RUNTIME_ID, sliceFileName } from "./plugin-context.ts";
import { serveSlices, WHOLE_CATALOG } from "./serve-slices.ts";

export interface TranslationsOptions {
  /** The folder of lingui.config.ts. The working directory by default. */
  root?: string;
  /** The module that exports `i18n` and loads slices. The admin's by default. */
  runtime?: string;
  /** Whether to offer the pseudo-locale as a language. Off by default. */
  pseudoLocale?: boolean;
}

const MANIFEST_ID = "virtual:translations";

function compileMacros({ project, messagesByModule }: PluginContext): Plugin {
  return {
    name: "translations:compile-macros",
    enforce: "pre",
    transform: {
      filter: { id: /\.tsx?$/, code: IMPORTS_MACRO },
      async handler(source, id) {
        const { code, map, messages } = await inlineEnglish(project, id, source);
        messagesByModule.set(id, messages);
        return { code, map };
      },
    },
  };
}

function virtualModules({ languages }: PluginContext, runtime: string): Plugin {
  return {
    name: "translations:virtual-modules",
    // Vite's scan for dependencies sees the macros, and not the imports that replace them.
    config: () => ({
      optimizeDeps: {
        include: ["@lingui/core", "@lingui/react"],
        exclude: ["@lingui/core/macro", "@lingui/react/macro"],
      },
    }),
    resolveId: {
      filter: { id: new RegExp(`^(?:${RUNTIME_ID}|${MANIFEST_ID})$`) },
      handler: (id) => (id === RUNTIME_ID ? runtime : `\0${id}`),
    },
    load: {
      filter: { id: new RegExp(`${MANIFEST_ID}$`) },
      handler() {
        const { base, command } = this.environment.config;
        return `export const languages = ${JSON.stringify(languages)};
export const entrySlices = ${command === "build" ? ENTRY_SLICES : JSON.stringify([WHOLE_CATALOG])};
export const sliceUrl = (slice, language) => \`${base}${sliceFileName("${slice}", "${language}")}\`;`;
      },
    },
  };
}

/** Compiles English into the code that uses it, and every other language into one slice for each chunk. */
export function translations({
  root = process.cwd(),
  runtime = "src/client/i18n/runtime.ts",
  pseudoLocale = false,
}: TranslationsOptions = {}): PluginOption {
  const project = loadProject(root);
  const tags = [project.sourceLocale, ...project.targetLocales, ...(pseudoLocale ? [PSEUDO_LOCALE] : [])];
  const context: PluginContext = {
    project,
    languages: tags.map((tag) => ({ tag, direction: directionOf(tag) })),
    messagesByModule: new Map(),
    entrySlices: [],
  };
  return [
    compileMacros(context),
    virtualModules(context, normalizePath(resolve(root, runtime))),
    buildSlices(context),
    serveSlices(context),
    firstPaint(context),
    // For code that imports a whole `.po` file.
    lingui({ cwd: root }),
  ];
}
