import * as fc from "fast-check";
import { expect, test } from "vitest";
import { ColumnSurvey } from "../sheets/column-survey.ts";
import { DATE_ORDERS, DECIMAL_MARKS } from "../wire/files.ts";
import { readCell } from "./cell-readers.ts";
import { FIELD_TYPE_NAMES, typeOf } from "./registry.ts";

const SPELLINGS = [
  ["1,234.56", "1.234,5", "(12 €)", "-1e-7", "15%", "١٢٣٫٥", "１２", "45000.5", "20240325", "yes"],
  ["2024-03-31", "31.12.99", "1/2/2003 4:05 pm", "2024年3月5日", "Tue, 5 Mar 2024", "March 5th, 2024"],
  ["2021-10-31 02:30", "0001-01-01 00:00:00", "9999-12-31T23:59:59.999999999-12:00", "0000-01-01T00:00+99:99"],
].flat();
const piece = fc.oneof(
  fc.constantFrom(..."0019-+.,:/ TZe%\0\ud800\u200f𝟗²".split(/(?:)/u), "00", "24", "60", "0000", "9999", "e999", ""),
  fc.constant("9".repeat(400)),
);
const edit = fc.tuple(fc.nat(30), fc.nat(2), piece);
const text = fc
  .tuple(fc.constantFrom(...SPELLINGS), fc.array(edit, { maxLength: 3 }))
  .map(([good, edits]) => edits.reduce((all, [at, cut, more]) => all.slice(0, at) + more + all.slice(at + cut), good));
const notation = fc.record({
  decimal: fc.constantFrom(undefined, ...DECIMAL_MARKS),
  dateOrder: fc.constantFrom(undefined, ...DATE_ORDERS),
  timeZone: fc.constantFrom("UTC", "Europe/Berlin", "Pacific/Apia"),
  typed: fc.boolean(),
});

test("any cell gives a reason, or a value that its type stores unchanged", async () => {
  const read = new Set();
  const cell = fc.oneof(
    { arbitrary: text, weight: 8 },
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.integer(),
  );
  const property = fc.property(cell, notation, (given, spelling) => {
    new ColumnSurvey(spelling.typed).add(1, given);
    for (const type of FIELD_TYPE_NAMES) {
      const { problem, value } = readCell({ type }, given, spelling);
      if (problem || value === null) continue;
      read.add(type);
      expect(typeOf({ type }).parse(value)).toEqual({ value });
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 3000 });
  expect([...read]).toEqual(expect.arrayContaining(["integer", "number", "date", "timestamp", "boolean"]));
});

test("a month of three digits is no month", () => {
  const { problem } = readCell({ type: "timestamp" }, "009-01-01 00:00", { timeZone: "UTC", typed: false });
  expect(problem).toBeDefined();
});

// A pattern that backtracks would take minutes over these, and so run into the time limit.
test.each(["0", "1,000", "1 ", "𝟗", "(", "a ", "1:", "'"])("a very long cell of %j is read in one pass", (unit) => {
  const long = `1.${unit.repeat(unit === "0" ? 1_000_000 : 50_000)}1`;
  new ColumnSurvey(false).add(1, long);
  for (const type of ["integer", "number", "date", "timestamp", "boolean", "uuid"] as const)
    expect(readCell({ type }, long, { timeZone: "UTC", typed: false }).problem).toBeDefined();
});
