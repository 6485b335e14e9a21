// A spreadsheet runs a CSV cell that starts like a formula; an apostrophe before it keeps it text. Text that already
// starts with apostrophes gets one more, so that taking one off always gives the original back.
const FORMULA_LIKE = /^'*(?:[\t\r]|\s*[-=+@＝＋－＠])/;

export function guardFormula(text: string): string {
  return FORMULA_LIKE.test(text) ? `'${text}` : text;
}

export function unguardFormula(text: string): string {
  return text.startsWith("'") && FORMULA_LIKE.test(text) ? text.slice(1) : text;
}
