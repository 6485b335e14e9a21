import type { Sentences } from "../../domain/errors/problem.ts";
import type { TranslationReasonParams } from "../../domain/errors/translation-reasons.ts";

export const TRANSLATION_SENTENCES: Sentences<TranslationReasonParams> = {};
