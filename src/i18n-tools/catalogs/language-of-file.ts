import { basename } from "node:path";
import { compileMessageOrThrow } from "@lingui/message-utils/compileMessage";
import type { Catalog } from "../../domain/catalogs/catalog.ts";
import { matchLanguage } from "../../domain/language.ts";
import { canonicalLocale } from "../../domain/locale-tag.ts";
import { Refusal } from "../finding.ts";
import type { Project } from "../project.ts";

/** Scripts that are written with the letters of several others. */
const MIXED_SCRIPTS: Record<string, string[]> = {
  Hans: ["Hani"],
  Hant: ["Hani"],
  Jpan: ["Hani", "Hira", "Kana"],
  Kore: ["Hang", "Hani"],
};

/** Below this, a file of names such as "GraphQL" would look like another language. */
const ENOUGH_TO_JUDGE = 5;

/** The project's language that a tag stands for: `tr_TR` gives `tr`. */
export function declaredLanguage(tag: string, project: Project): string | undefined {
  const locale = canonicalLocale(tag);
  const languages = project.targetLocales.map((target) => ({ tag: target }));
  return locale && matchLanguage(locale, languages)?.tag;
}

export function requireLanguage(tag: string, project: Project): string {
  const locale = declaredLanguage(tag, project);
  if (locale) return locale;
  throw new Refusal(`${tag} has no catalog. lingui.config.ts gives one to: ${project.targetLocales.join(", ")}.`);
}

/** `de` for `de.json` and `messages.de.json`. */
function tagInName(file: string): string | undefined {
  const tag = /(?:^|\.)([a-z]{2}(?:[-_][A-Z][A-Za-z]+)*)\.\w+$/.exec(basename(file))?.[1];
  return tag && canonicalLocale(tag) && Intl.PluralRules.supportedLocalesOf(tag.slice(0, 2)).length > 0
    ? tag
    : undefined;
}

/** The language to import a file into. What the file says, by its header or else its name, must agree with `asked`. */
export function languageOfFile(project: Project, file: string, catalog: Catalog, asked?: string): string {
  const target = asked === undefined ? undefined : requireLanguage(asked, project);
  const stated = catalog.locale ?? tagInName(file);
  if (stated === undefined) {
    if (target) return target;
    throw new Refusal(`${file} does not say what language it is in. Name it with --locale.`);
  }
  const locale = declaredLanguage(stated, project);
  if (locale && (target ?? locale) === locale) return locale;
  const text = `this file is marked as ${stated}, ${target ? `not ${target}` : "which has no catalog in lingui.config.ts"}`;
  throw new Refusal([{ file, line: catalog.localeLine ?? 1, text }]);
}

function wordsOf(message: string): string {
  const texts: string[] = [];
  compileMessageOrThrow(message, (text) => String(texts.push(text)));
  return texts.join(" ");
}

/** If most translations are the English itself or in another script, the first of them. They must be valid ICU. */
export function firstForeign<T extends { english: string; translation: string }>(
  pairs: readonly T[],
  locale: string,
): T | undefined {
  const script = new Intl.Locale(locale).maximize().script ?? "Latn";
  const letter = new RegExp((MIXED_SCRIPTS[script] ?? [script]).map((name) => `\\p{Script=${name}}`).join("|"), "u");
  const foreign = pairs.filter(
    ({ english, translation }) => translation === english || !letter.test(wordsOf(translation)),
  );
  const isEnglish = new Intl.Locale(locale).language === "en";
  return !isEnglish && pairs.length >= ENOUGH_TO_JUDGE && foreign.length > pairs.length / 2 ? foreign[0] : undefined;
}
