import * as fc from "fast-check";
import { expect, test } from "vitest";
import { checkValue, convertValue } from "./check-value.ts";

const read = (type, input) => {
  const { value, problem } = checkValue({ name: "a", type }, input);
  return problem?.reason ?? value;
};

test.each([
  ["timestamp", "2024-05-01t09:30z", "2024-05-01T09:30:00.000Z"],
  ["timestamp", "2024-05-01 09:30:00.123456+0530", "2024-05-01T04:00:00.123Z"],
  ["timestamp", "2024-05-01T09:30:00-08", "2024-05-01T17:30:00.000Z"],
  ["timestamp", "2024-02-30T00:00:00Z", "invalid_timestamp"],
  ["timestamp", "2024-05-01T24:00:00Z", "invalid_timestamp"],
  ["timestamp", "9999-12-31T23:59:59-01:00", "invalid_timestamp"],
  ["timestamp", 1714555800000, "invalid_timestamp"],
  ["date", "2024-02-29", "2024-02-29"],
  ["date", "1900-02-29", "invalid_date"],
  ["date", "0000-01-01", "invalid_date"],
  ["number", -0, 0],
  ["number", Infinity, "wrong_type"],
  ["json", { a: [Infinity] }, "wrong_type"],
  ["json", JSON.parse("[".repeat(65) + "]".repeat(65)), "too_deep"],
  ["relation", 7, "7"],
  ["relation", "", "invalid_id"],
  ["relation", "a\nb", "invalid_id"],
])("%s reads %j as %j", (type, input, expected) => {
  expect(read(type, input)).toBe(expected);
});

const instants = fc.date({ min: new Date("0001-01-01"), max: new Date("9999-12-31"), noInvalidDate: true });

test.each([
  ["integer", fc.integer()],
  ["number", fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0)],
  ["boolean", fc.boolean()],
  ["date", instants.map((instant) => instant.toISOString().slice(0, 10))],
  ["timestamp", instants.map((instant) => instant.toISOString())],
  ["uuid", fc.uuid()],
])("any %s comes back the same from being text", async (type, values) => {
  const property = fc.asyncProperty(values, async (value) => {
    const text = convertValue(value, type, { name: "a", type: "text" }).value;
    expect(convertValue(text, "text", { name: "a", type })).toEqual({ value });
  });
  await fc.assert(property, { seed: 1 });
});
