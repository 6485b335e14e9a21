import { minifySync, type Plugin } from "vite";
import { LOCALE_STORAGE_KEY, matchLanguage } from "../../domain/language.ts";
import { type PluginContext, sliceFileName } from "./plugin-context.ts";

/** Adds a script to the page that sets `lang` and `dir` before anything is drawn, and requests the first slice. */
export function firstPaint(context: PluginContext): Plugin {
  let base = "/";
  return {
    name: "translations:first-paint",
    configResolved(config) {
      base = config.base;
    },
    transformIndexHtml: {
      order: "post",
      handler(html) {
        const languages = context.languages.map((language, index) => ({
          ...language,
          urls: index === 0 ? [] : context.entrySlices.map((slice) => base + sliceFileName(slice, language.tag)),
        }));
        const script = `try {
          let locale = navigator.language;
          try { locale = localStorage.getItem("${LOCALE_STORAGE_KEY}") ?? locale } catch {}
          const language = (${String(matchLanguage)})(locale, ${JSON.stringify(languages)});
          if (language) {
            Object.assign(document.documentElement, { lang: language.tag, dir: language.direction });
            for (const href of language.urls) {
              document.head.append(Object.assign(document.createElement("link"), { rel: "modulepreload", href }));
            }
          }
        } catch {}`;
        // After the charset, which must be in the first kilobyte, and before the styles, which would hold it up.
        return html.replace(
          "</title>",
          () => `</title>\n    <script>${minifySync("first-paint.js", script).code}</script>`,
        );
      },
    },
  };
}
