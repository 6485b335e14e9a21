import { expect, it } from "vitest";
import { checkPlaceholders } from "./check-placeholders.ts";

it.each([
  ["Hello {name}", "Hallo {name}", []],
  ["Hello {name}", "Hallo {Name}", ["missing_placeholder {name}", "unknown_placeholder {Name}"]],
  ["Hello {name}", "Hallo {name", ["broken_icu"]],
  ["Hello {{name}}", "Hallo {{ name }}", []],
  ["Hello {{name}}", "Hallo {name}", ["missing_placeholder {{name}}", "unknown_placeholder {name}"]],
  ["{sum, number, currency} due", "fällig", ["missing_placeholder {sum}"]],
  ["%1$s of %2$d", "%2$d von", ["missing_placeholder %1$s"]],
  ["50% discount, 100%free", "50 % Rabatt", []],
  ["<b>Save</b>", "Speichern", ["missing_tag <b>"]],
  ["A<br>B", "A<br>B", []],
  ["{n, plural, one {# day} other {# days}}", "{n, plural, other {# Tage}}", ["missing_cases n"]],
])("%j as %j has the faults %j", (source, translation, expected) => {
  const faults = checkPlaceholders(source, translation, "de");
  expect(faults.map((fault) => ("name" in fault ? `${fault.reason} ${fault.name}` : fault.reason))).toEqual(expected);
});
