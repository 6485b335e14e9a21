/** `value` is null for empty text. `too_precise` is a number that would not be stored as it was typed. */
export type TypedNumber = { value: number | null } | { error: "not_a_number" | "too_precise" };

const DIGIT = /\p{Nd}/u;
// Groups are of three digits, or of two before the last three as in India.
const GROUPED = /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:_\d{3})+|[1-9]\d?(?:_\d\d)+_\d{3})(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
export const DIRECTION_MARKS: RegExp = /[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/g;

/** Unicode lays out each script's digits from zero to nine, so a digit's value is its place in that run. */
export function latinDigit(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  let start = code;
  while (DIGIT.test(String.fromCodePoint(start - 1))) start--;
  return String((code - start) % 10);
}

export interface NumberMarks {
  decimal: string;
  group: string;
}

export function marksOf(locale: string): NumberMarks {
  // Arabic's own marks mean one thing everywhere; what a locale settles is the meaning of a comma and a point.
  const parts = new Intl.NumberFormat(locale, { numberingSystem: "latn" }).formatToParts(1_234_567.5);
  const mark = (type: string): string => parts.find((part) => part.type === type)?.value ?? "";
  return { decimal: mark("decimal"), group: mark("group") };
}

function significantDigits(text: string): string {
  // Not by trimming with /0+$/, which takes quadratic time over a long run of zeros.
  return /[1-9](?:\d*[1-9])?/.exec(text.replace(/e.*|\D/gi, ""))?.[0] ?? "";
}

/**
 * Reads a number as people who use these marks type it, in any script's digits. A thousands mark counts only between proper
 * groups, so `1.23` in German is refused and never read as 123.
 */
export function parseNumber(text: string, { decimal, group }: NumberMarks): TypedNumber {
  const typed = text.normalize("NFKC").replace(DIRECTION_MARKS, "").trim();
  if (typed === "") return { value: null };
  if (typed.includes("_") || /\p{No}/u.test(text)) return { error: "not_a_number" };

  const plain = typed.replace(/[^\d]/gu, (character) => {
    if (DIGIT.test(character)) return latinDigit(character);
    if (character === decimal || character === "٫") return ".";
    if (character === group || /[\s'’٬]/.test(character)) return "_";
    return /[−–]/.test(character) ? "-" : character;
  });
  if (!GROUPED.test(plain)) return { error: "not_a_number" };

  const digits = plain.replaceAll("_", "");
  const value = Number(digits);
  const exact = Number.isFinite(value) && significantDigits(String(value)) === significantDigits(digits);
  return exact ? { value: value === 0 ? 0 : value } : { error: "too_precise" };
}
