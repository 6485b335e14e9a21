import { t } from "@lingui/core/macro";
import { fallbackChain } from "../../../../domain/localized.ts";
import { Unreachable } from "../../../api/rest.ts";
import { describeProblem } from "../../../i18n/describe-problem.ts";
import { getFormats } from "../../../i18n/use-formats.ts";
import { problemsOf } from "../../failures/use-failure-text.ts";
import type { Spelling } from "../../field-types/cell-text.ts";
import type { List } from "../list/use-list.ts";

export function spellingOf({ labels }: List): Spelling {
  const { locale, timeZone } = getFormats();
  return { locale, timeZone, yes: t`Yes`, no: t`No`, choiceLabel: labels.choice };
}

/** The languages in which the list reads a localized field, best first. */
export function readLanguages({ locale, workspace }: List): string[] {
  return fallbackChain(locale, workspace?.defaultLocale ?? "en");
}

/** The reader's language if the workspace keeps content in it, else the default one. */
export function writtenLanguage(list: List): string {
  const standard = list.workspace?.defaultLocale ?? "en";
  return readLanguages(list).find((tag) => tag === standard || list.workspace?.locales.includes(tag)) ?? standard;
}

export function languageNote(list: List): string {
  const language = getFormats().languageName(writtenLanguage(list));
  return t({ message: `Language of this text: ${language}`, comment: "Which translation of a field an edit changes" });
}

/** The first thing that went wrong, with the column that it concerns. */
export function describeFailure({ collections, labels, columns }: List, error: unknown): string {
  if (error instanceof Unreachable) return t`The server can’t be reached. Check your connection and try again.`;
  const [problem = { reason: "unexpected" }] = problemsOf(error);
  const sentence = describeProblem(problem, {
    collectionLabel: (slug) => labels.collection(collections.find((each) => each.slug === slug) ?? { slug }),
  });
  const column = columns.all.find(({ name, isEditable }) => isEditable && name === problem.field)?.label;
  return column
    ? t({ message: `${column}: ${sentence}`, comment: "A column’s name and what is wrong with it" })
    : sentence;
}
