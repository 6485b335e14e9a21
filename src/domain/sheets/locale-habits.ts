import { marksOf } from "../parse-number.ts";
import type { DateOrder, DecimalMark } from "../wire/files.ts";

/** Windows' code pages, each with the languages (or, for Chinese and Serbian, scripts) whose Excel saves in it. */
export const CODE_PAGES: Record<string, readonly string[]> = {
  "windows-1252": [],
  "windows-1250": ["pl", "cs", "sk", "hu", "ro", "hr", "sl", "bs", "sq", "sr"],
  "windows-1251": ["Cyrl"],
  "windows-1253": ["el"],
  "windows-1254": ["tr", "az"],
  "windows-1255": ["he"],
  "windows-1256": ["Arab"],
  "windows-1257": ["et", "lv", "lt"],
  "windows-1258": ["vi"],
  "windows-874": ["th"],
  shift_jis: ["ja"],
  gb18030: ["Hans"],
  big5: ["Hant"],
  "euc-kr": ["ko"],
};

export function codePageOf(locale: string): string {
  const { language, script = "" } = new Intl.Locale(locale).maximize();
  const usedBy = (who: string): string | undefined =>
    Object.keys(CODE_PAGES).find((page) => CODE_PAGES[page]?.includes(who));
  return usedBy(script) ?? usedBy(language) ?? "windows-1252";
}

export function decimalMarkOf(locale: string): DecimalMark {
  return marksOf(locale).decimal === "," ? "," : ".";
}

export function dateOrderOf(locale: string): DateOrder {
  const parts = new Intl.DateTimeFormat(locale, { calendar: "gregory" }).formatToParts(0);
  const first = parts.find(({ type }) => type === "day" || type === "month" || type === "year")?.type;
  return first === "year" ? "ymd" : first === "month" ? "mdy" : "dmy";
}
