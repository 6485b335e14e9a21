import { t } from "@lingui/core/macro";
import type { Sentences } from "../../../domain/errors/problem.ts";
import type { TranslationReasonParams } from "../../../domain/errors/translation-reasons.ts";
import { getFormats } from "../../i18n/use-formats.ts";

export const TRANSLATION_SENTENCES: Sentences<TranslationReasonParams> = {
  translation_changed: () => t`Someone else changed this text in the meantime.`,
  translation_key_not_found: () => t`This key no longer exists.`,
  translation_key_taken: () => t`Another key already has this name.`,

  catalog_format_unknown: (params) => {
    const endings = getFormats().list(params.endings, "disjunction");
    return t`Choose a file whose name ends in ${endings}.`;
  },
  catalog_empty: () => t`The file holds no keys.`,
  catalog_language_unknown: () => t`The file does not say what language it is in. Choose one.`,
  catalog_other_language: ({ stated }) => {
    const language = getFormats().languageName(stated);
    return t`The file is marked as being in another language: ${language}.`;
  },
  catalog_syntax: ({ line }) => t`The file breaks the rules of its format at line ${line}.`,
  catalog_charset: ({ line, charset }) => t`Line ${line} can’t be read as ${charset}. Save the file as UTF-8.`,
  catalog_duplicate_key: ({ line, key }) => t`The key “${key}” appears a second time at line ${line}.`,
  catalog_not_text: ({ line, key }) => t`The value of “${key}” at line ${line} is not text. Put it in quotes.`,
  catalog_gettext_plural: ({ line }) => t`Line ${line} has a gettext plural. Write it as one ICU message.`,
  catalog_invalid_entry: ({ line }) =>
    t`The key or the text at line ${line} is empty, too long or has characters that can’t be stored.`,
};
