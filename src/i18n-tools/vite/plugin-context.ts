import type { Language } from "../../domain/language.ts";
import type { Project } from "../project.ts";
import type { UsedMessage } from "./inline-english.ts";

/** Resolves to the admin's locale runtime. The macros import `i18n` from it too: see lingui.config.ts. */
export const RUNTIME_ID = "virtual:i18n-runtime";

/** Stands in the code for the entry's slices until the chunks are known. */
export const ENTRY_SLICES = "__SLICES_ENTRY__";

/** What the parts of the Vite plugin share. */
export interface PluginContext {
  project: Project;
  /** The source language comes first. */
  languages: Language[];
  messagesByModule: Map<string, UsedMessage[]>;
  entrySlices: string[];
}

export function sliceFileName(slice: string, language: string): string {
  return `assets/${slice}.${language}.js`;
}
