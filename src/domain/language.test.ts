import { expect, test } from "vitest";
import { directionOf, matchLanguage } from "./language.ts";

const LANGUAGES = ["en", "tr", "de", "pt-BR", "zh-CN", "en-XA"].map((tag) => ({ tag }));

test.each([
  ["tr-TR", "tr"],
  ["de-AT", "de"],
  ["en-GB", "en"],
  ["en-XA", "en-XA"],
  ["pt", "pt-BR"],
  ["zh-Hans", "zh-CN"],
  ["zh-TW", undefined],
  ["sw-KE", undefined],
])("a reader of %s gets %s", (locale, expected) => {
  expect(matchLanguage(locale, LANGUAGES)?.tag).toBe(expected);
});

test("direction follows the script", () => {
  expect(["ar", "he", "fa-IR", "az-Arab", "az", "tr"].map(directionOf).join()).toBe("rtl,rtl,rtl,rtl,ltr,ltr");
});
