// Only marks that act as accents: Latin, Greek and Cyrillic diacritics, Hebrew and Arabic vowel points, the Arabic
// stretching line and the Devanagari nukta. Indic vowel signs and Japanese voicing marks make other letters, and stay.
const ACCENT_RANGES = [
  "\\u0300-\\u036f\\u1ab0-\\u1aff\\u1dc0-\\u1dff\\ufe20-\\ufe2f\\u0483-\\u0487",
  "\\u0591-\\u05bd\\u05bf\\u05c1\\u05c2\\u05c4\\u05c5\\u05c7",
  "\\u0610-\\u061a\\u064b-\\u065f\\u0670\\u06d6-\\u06dc\\u0640\\u093c",
];
const ACCENTS = new RegExp(`[${ACCENT_RANGES.join("")}]`, "gu");

/** Letters whose accent or case has no Unicode decomposition. */
const PLAIN_LETTERS: Record<string, string> = {
  ı: "i",
  ß: "ss",
  ø: "o",
  æ: "ae",
  œ: "oe",
  ł: "l",
  đ: "d",
  ð: "d",
  ħ: "h",
  ŧ: "t",
  ς: "σ",
  ٱ: "ا",
};
const ODD_LETTERS = new RegExp(`[${Object.keys(PLAIN_LETTERS).join("")}]`, "gu");

/**
 * Text without case or accents, for search and sort. The result is stored beside each text value, so a change to
 * this function needs a migration that folds the stored text again.
 */
export function foldText(text: string): string {
  if (!/[\u0080-\uffff]/.test(text)) return text.toLowerCase();
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(ACCENTS, "")
    .replace(ODD_LETTERS, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .normalize("NFC");
}

/** Orders by code point, as both databases order UTF-8 bytes. JavaScript's `<` misplaces characters past U+FFFF. */
export function compareCodePoints(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a.charCodeAt(at) === b.charCodeAt(at)) at++;
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}
