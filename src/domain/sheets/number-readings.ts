import { parseNumber } from "../parse-number.ts";
import { DECIMAL_MARKS, type DecimalMark } from "../wire/files.ts";
import { plainText } from "./cell.ts";

type NumberReadings = Partial<Record<DecimalMark, number>>;

const NUMBER_LIKE = /^[-+−–]?[.,]?\d[\d.,'’ ٫٬]*(?:e[-+]?\d+)?$/i;
/** No thousands mark can be meant, and a double holds every digit. */
const PLAIN_FRACTION = /^-?\d{1,7}\.(?:\d{1,2}|\d{4,8})$/;

/** The number without a currency sign, and with an accountant's brackets as a minus. */
export function bareNumber(text: string): string {
  const plain = plainText(text);
  return /^[\d.,-]*$/.test(plain) ? plain : plain.replace(/ ?\p{Sc} ?/u, "").replace(/^\((.*)\)$/, "-$1");
}

/** What the text means under each decimal mark under which it is a number that can be stored exactly. */
export function numberReadings(text: string): NumberReadings {
  if (/^-?\d{1,15}$/.test(text)) return { ".": Number(text), ",": Number(text) };
  if (PLAIN_FRACTION.test(text)) return { ".": Number(text) };
  const readings: NumberReadings = {};
  if (!NUMBER_LIKE.test(text)) return readings;
  for (const decimal of DECIMAL_MARKS) {
    const parsed = parseUnder(text, decimal);
    if ("value" in parsed && parsed.value !== null) readings[decimal] = parsed.value;
  }
  return readings;
}

function parseUnder(text: string, decimal: DecimalMark): ReturnType<typeof parseNumber> {
  return parseNumber(text, { decimal, group: decimal === "." ? "," : "." });
}

export function isTooPrecise(text: string): boolean {
  return DECIMAL_MARKS.map((mark) => parseUnder(text, mark)).some(
    (one) => "error" in one && one.error === "too_precise",
  );
}

/** Postcodes, phone numbers, article and card numbers: digits that a number would not give back as they were. */
export function looksLikeCode(text: string): boolean {
  return /^(?:\+[^.,]*$|-?0[\d ]|-?\d{16,}$|\d+e\d+$|.*[.,]$)/i.test(text);
}
