import { marksOf, parseNumber, type TypedNumber } from "../../domain/parse-number.ts";

/** Reads a number as people in `locale` type it. */
export function parseTypedNumber(text: string, locale: string): TypedNumber {
  return parseNumber(text, marksOf(locale));
}
