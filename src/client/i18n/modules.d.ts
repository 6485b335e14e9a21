declare module "*.po" {
  export const messages: import("@lingui/core").Messages;
}

/** Written by the Vite plugin in src/i18n-tools, from lingui.config.ts and the bundle. */
declare module "virtual:translations" {
  type Language = import("../../domain/language.ts").Language;

  /** The source language comes first. */
  export const languages: readonly [Language, ...Language[]];
  /** The slices of the code that every page starts with. */
  export const entrySlices: readonly string[];
  export function sliceUrl(slice: string, language: string): string;
}
