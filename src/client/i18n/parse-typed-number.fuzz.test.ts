import * as fc from "fast-check";
import { expect, test } from "vitest";
import { parseTypedNumber } from "./parse-typed-number.ts";

const key = fc.oneof(
  { arbitrary: fc.constantFrom("0", "1", "7", "000", "234", "٥", "५", "５"), weight: 3 },
  fc.constantFrom(..."., '’٫٬-−+eE_\u202f\u200f\0²½x".split(""), "\ud800", "Infinity"),
);
const IN_LATIN = /[٥५５]/g;
const significant = (text: string) => text.replace(/e.*|\D/gi, "").replace(/^0+|0+$/g, "");

test("whatever is typed is refused, or read as a finite number with the very digits that were typed", async () => {
  const outcomes = new Set();
  const locale = fc.constantFrom("en", "de", "fr", "ar-EG", "hi", "de-CH");
  const property = fc.property(fc.array(key, { maxLength: 12, size: "max" }), locale, (keys, tag) => {
    const typed = parseTypedNumber(keys.join(""), tag);
    outcomes.add("error" in typed ? typed.error : "read");
    if ("error" in typed || typed.value === null) return;
    expect(Number.isFinite(typed.value)).toBe(true);
    expect(significant(String(typed.value))).toBe(significant(keys.join("").replace(IN_LATIN, "5")));
  });
  await fc.assert(property, { seed: 1, numRuns: 3000 });
  expect([...outcomes].sort()).toEqual(["not_a_number", "read", "too_precise"]);
});

// A pattern that backtracks would take minutes over this, and so run into the time limit.
test("a pasted megabyte of digits is refused in one pass", () => {
  expect(parseTypedNumber(`1.${"0".repeat(1_000_000)}1`, "en")).toEqual({ error: "too_precise" });
});
