import { expect, test } from "vitest";
import { createFormats } from "./formats.ts";

test.each(["America/Los_Angeles", "Asia/Tokyo", "Pacific/Kiritimati"])("a date does not move in %s", (timeZone) => {
  expect(createFormats({ locale: "de", language: "en", timeZone }).date("2020-04-08")).toBe("08.04.2020");
});

test("a timestamp is shown in the user's zone", () => {
  const { timestamp } = createFormats({ locale: "de", language: "en", timeZone: "Asia/Tokyo" });
  expect(timestamp("2020-04-08T20:30:00Z")).toBe("09.04.2020, 05:30");
});

test("figures follow the locale, and words follow the language of the text around them", () => {
  const formats = createFormats({ locale: "de", language: "en", timeZone: "UTC" });
  expect(formats.number(1234.56789)).toBe("1.234,56789");
  expect(formats.bytes(1.5 * 1024 ** 2)).toMatch(/^1,5\sMB$/);
  expect(formats.list(["a", "b"], "disjunction")).toBe("a or b");
  expect([5, 90, 100_000].map((seconds) => formats.relativeTime(0, seconds * 1000))).toEqual([
    "now",
    "1 minute ago",
    "yesterday",
  ]);
});

test("a language's name takes a capital only where it stands alone", () => {
  const formats = createFormats({ locale: "fr", language: "fr", timeZone: "UTC" });
  expect([formats.languageName("de"), formats.languageLabel("de")]).toEqual(["allemand", "Allemand"]);
});

test("each item of a right-to-left list is isolated", () => {
  const { list } = createFormats({ locale: "ar", language: "ar", timeZone: "UTC" });
  expect(list(["Ann", "Bo"])).toBe("\u2068Ann\u2069 و\u2068Bo\u2069");
});
