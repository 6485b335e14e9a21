import { defineConfig } from "@lingui/conf";

export default defineConfig({
  // To add a language, name it here and run `npm run i18n:extract`.
  locales: ["en", "tr", "ar", "de", "es", "fr", "pt-BR", "ru", "ja", "zh-CN", "hi", "he"],
  sourceLocale: "en",
  catalogs: [
    {
      path: "<rootDir>/src/client/locales/{locale}/messages",
      include: ["<rootDir>/src/client"],
      exclude: ["**/*.test.*", "**/testing/**"],
    },
  ],
  runtimeConfigModule: { i18n: ["virtual:i18n-runtime", "i18n"] },
});
