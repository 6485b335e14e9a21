import { qualifiedKey } from "../../domain/catalogs/catalog.ts";
import { compareMessages } from "../../domain/catalogs/compare-messages.ts";
import { PSEUDO_LOCALE } from "../../domain/language.ts";
import { liveEntries, loadCatalog } from "../catalogs/catalog-file.ts";
import { describeFault, formatFinding } from "../finding.ts";
import type { Project } from "../project.ts";
import { type CompiledMessage, compileMessage } from "./compile-message.ts";
import type { UsedMessage } from "./inline-english.ts";
import { pseudoLocalize } from "./pseudo-localize.ts";

/** Compiled translations by id. What is untranslated, fuzzy or faulty is left out, and so is shown in English. */
export type Translator = (messages: readonly UsedMessage[]) => Record<string, CompiledMessage>;

export function createTranslator(project: Project, locale: string, warn: (text: string) => void): Translator {
  if (locale === PSEUDO_LOCALE) {
    return (messages) => Object.fromEntries(messages.map(({ id, text }) => [id, pseudoLocalize(text)]));
  }
  const entries = liveEntries(loadCatalog(project, locale));
  const file = project.shortPath(project.catalogPath(locale));

  function translate({ id, text, entry }: UsedMessage): [string, CompiledMessage][] {
    const { translation, fuzzy, line = 1 } = entries.get(qualifiedKey(entry)) ?? {};
    if (!translation?.trim() || fuzzy) return [];
    const faults = compareMessages(text, translation, locale);
    for (const fault of faults) warn(formatFinding({ file, line, text: describeFault(fault) }));
    return faults.length > 0 ? [] : [[id, compileMessage(translation)]];
  }
  return (messages) => Object.fromEntries(messages.flatMap(translate));
}
