import * as fc from "fast-check";
import { expect, test } from "vitest";
import { createFormats } from "./formats.ts";
import { parseTypedNumber } from "./parse-typed-number.ts";

test.each([
  ["de", "1,23", 1.23],
  ["de", "1.234,5", 1234.5],
  ["de-CH", "1.23", 1.23],
  ["de-CH", "1'234.5", 1234.5],
  ["ar", "١٢٣", 123],
  ["ar-EG", "١٬٢٣٤٫٥", 1234.5],
  ["fr", "1 234,5", 1234.5],
  ["fr", "1.5", 1.5],
  ["hi", "12,34,567", 1234567],
  ["ja", "－１２３．５", -123.5],
  ["en", " −.5e3 ", -500],
  ["en", "  ", null],
])("%s reads %j as %d", (locale, text, value) => {
  expect(parseTypedNumber(text, locale)).toEqual({ value });
});

test.each([
  ["de", "1.23"],
  ["de", "0.123"],
  ["de", "1,234.5"],
  ["tr", "1.2345"],
  ["en", "1,23"],
  ["en", "1 2"],
  ["en", "10²"],
  ["en", "0x10"],
  ["en", "12 kg"],
  ["en", "-"],
])("%s refuses %j", (locale, text) => {
  expect(parseTypedNumber(text, locale)).toEqual({ error: "not_a_number" });
});

test.each(["9007199254740993", "1e999", "1e-999"])("refuses %s, which would be stored as another number", (text) => {
  expect(parseTypedNumber(text, "en")).toEqual({ error: "too_precise" });
});

test.each(["en", "tr", "ar", "ar-EG", "ar-MA", "de", "de-AT", "de-CH", "fr", "sv", "hi", "bn", "fa", "he"])(
  "%s reads back whatever it shows",
  async (locale) => {
    const formats = createFormats({ locale, language: "en", timeZone: "UTC" });
    const values = fc.oneof(fc.integer(), fc.double({ noNaN: true, noDefaultInfinity: true })).filter(Boolean);
    await fc.assert(
      fc.property(values, (value) => {
        expect(parseTypedNumber(formats.editableNumber(value), locale)).toEqual({ value });
        expect(parseTypedNumber(formats.number(value), locale)).toEqual({ value });
      }),
      { seed: 1 },
    );
  },
);
