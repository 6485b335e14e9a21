import * as fc from "fast-check";
import { expect, test } from "vitest";
import { formatTable, guardFormula, parseTable, unguardFormula } from "./tab-separated.ts";

const cell = fc.string({ unit: fc.constantFrom(...`a "'=+-@\t\r\n`.split("")) });

test("any table comes back as it was copied, and no cell starts a formula", async () => {
  await fc.assert(
    fc.property(fc.array(fc.array(cell, { minLength: 1 }), { minLength: 1 }), (lines) => {
      const read = parseTable(formatTable(lines.map((line) => line.map(guardFormula))));
      expect(read.flat().filter((text) => /^\s*[=+\-@]/.test(text))).toEqual([]);
      expect(read.map((line) => line.map(unguardFormula))).toEqual(lines);
    }),
    { seed: 6 },
  );
});

test("it reads Windows line ends, a break at the end and quotes that enclose nothing", () => {
  expect(parseTable('a\t\r\n"b\nc"\t"Hi" she said\r\n')).toEqual([
    ["a", ""],
    ["b\nc", '"Hi" she said'],
  ]);
});
