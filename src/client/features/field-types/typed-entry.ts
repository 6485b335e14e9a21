import type { Json } from "../../../domain/collection.ts";
import { parseTypedNumber } from "../../i18n/parse-typed-number.ts";
import type { Entry } from "./field-presenter.ts";

/** Any number with this many digits comes back from a double as it went in. */
const EXACT_DIGITS = 15;

export function numberEntry(text: string, locale: string): Entry {
  const typed = parseTypedNumber(text, locale);
  if ("value" in typed) return { text, value: typed.value };
  if (typed.error === "too_precise")
    return { text, value: null, problem: { reason: "too_many_digits", params: { max: EXACT_DIGITS } } };
  return { text, value: null, problem: { reason: "wrong_type", params: { expected: "number" } } };
}

export function jsonEntry(text: string): Entry {
  try {
    return { text, value: text.trim() === "" ? null : (JSON.parse(text) as Json) };
  } catch {
    return { text, value: null, problem: { reason: "malformed_json" } };
  }
}
