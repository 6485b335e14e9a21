import type { FieldType } from "./field-type.ts";

export function isCalendarDate(text: string): boolean {
  if (!/^\d{4}-\d\d-\d\d$/.test(text) || text.startsWith("0000")) return false;
  // Date rolls 30 February over into March, so compare what comes back.
  const time = Date.parse(text);
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(text);
}

export const date: FieldType = {
  storage: "date",
  graphql: "String",
  options: ["unique", "indexed", "default", "min", "max"],
  parse: (input) =>
    typeof input === "string" && isCalendarDate(input) ? { value: input } : { problem: { reason: "invalid_date" } },
  checkBounds(value, { min, max }) {
    if (typeof value !== "string") return undefined;
    if (typeof min === "string" && value < min) return { reason: "too_early", params: { min } };
    if (typeof max === "string" && value > max) return { reason: "too_late", params: { max } };
    return undefined;
  },
  // Only an instant at midnight UTC is a date with nothing lost.
  fromText: (text) => text.trim().replace(/T00:00:00(?:\.000)?Z$/, ""),
};
