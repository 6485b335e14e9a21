import { expect, test } from "vitest";
import type { FieldInput, FieldTypeName, Json } from "../../../domain/collection.ts";
import { checkValue } from "../../../domain/field-types/check-value.ts";
import { entryFromText, type Spelling, textOfEntry } from "./cell-text.ts";

const REFUSED = Symbol("refused");

function spelling(locale: string): Spelling {
  return { locale, timeZone: "Europe/Berlin", yes: "Ja", no: "Nein", choiceLabel: (_, choice) => `Label ${choice}` };
}

function read(field: FieldInput, text: string, locale: string): Json | typeof REFUSED {
  const entry = entryFromText(field, text, spelling(locale));
  const checked = checkValue(field, entry.value);
  return entry.problem || checked.problem ? REFUSED : checked.value;
}

test.for<[FieldTypeName, string, string, Json | typeof REFUSED]>([
  ["number", "de", "1.234,5", 1234.5],
  ["number", "de", "1.23", REFUSED],
  ["number", "en", "12345678901234567890", REFUSED],
  ["date", "de", "04.08.2020", "2020-08-04"],
  ["date", "en-US", "4/8/2020", "2020-04-08"],
  ["date", "ja", "4/8/2020", REFUSED],
  ["date", "en-US", "4/8/20", REFUSED],
  ["date", "en-US", "13/8/2020", REFUSED],
  ["timestamp", "en-US", "1/15/2024 12:30 AM", "2024-01-14T23:30:00.000Z"],
  ["timestamp", "de", "2024-01-15T09:30:00+03:00", "2024-01-15T06:30:00.000Z"],
  ["timestamp", "de", "27.10.2024 02:30", REFUSED],
  ["timestamp", "de", "31.03.2024 02:30", REFUSED],
  ["boolean", "de", "nein", false],
  ["boolean", "de", "vielleicht", REFUSED],
])("%s in %s: %s", ([type, locale, text, value]) => {
  expect(read({ name: "f", type }, text, locale)).toEqual(value);
});

test.for<[Omit<FieldInput, "name">, Json]>([
  [{ type: "number" }, -1234.5],
  [{ type: "number" }, 1.5e-9],
  [{ type: "boolean" }, true],
  [{ type: "date" }, "2020-04-08"],
  [{ type: "timestamp" }, "2024-01-15T09:30:00.123Z"],
  [{ type: "timestamp" }, "2024-10-27T00:30:00.000Z"],
  [{ type: "json" }, { a: ["b"] }],
  [{ type: "integer", choices: [1, 2] }, 2],
  [{ type: "text", choices: ["a", "Label a"] }, "a"],
])("%j: %j comes back as it was copied", ([definition, value]) => {
  const field = { name: "f", ...definition };
  for (const locale of ["en", "de", "ar-EG", "sv"])
    expect(read(field, textOfEntry(field, { value }, spelling(locale)), locale)).toEqual(value);
});
