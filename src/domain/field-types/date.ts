import { type CellReader, cellText, chooseReading, type Notation, plainText } from "../sheets/cell.ts";
import { type Moment, readMoment, spellNumberAsDate } from "../sheets/date-readings.ts";
import type { FieldType, Parsed, Value } from "./field-type.ts";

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

/** Null if the cell is no date. */
export function momentIn(cell: Value, { dateOrder }: Notation): Parsed<(Moment & { day: string }) | null> {
  const moment = readMoment(spellNumberAsDate(plainText(cellText(cell))));
  const day = moment && chooseReading(moment.days, dateOrder ?? moment.customary);
  if (day === "ambiguous") return { problem: { reason: "ambiguous_date" } };
  return { value: moment && day ? { ...moment, day } : null };
}

export function suggestedMoment(cell: Value, typed: boolean): Moment | undefined {
  if (typeof cell !== "string" || (typed && !/^\d{4}-\d\d-\d\d/.test(cell))) return undefined;
  const text = plainText(cell);
  // `1.2.10` is more likely a version, and `12-10-11` a code.
  return /^(?:\d\.\d+\.\d\d|\d+\.\d\.\d\d|\d\d?-\d+-\d\d)$/.test(text) ? undefined : readMoment(text);
}

export const dateCells: CellReader = {
  read(cell, notation) {
    const found = momentIn(cell, notation);
    if (found.problem) return found;
    const { day, time = "" } = found.value ?? {};
    return day && !/[1-9]/.test(time) ? { value: day } : { problem: { reason: "unreadable_date" } };
  },
  suggests(cell, typed) {
    const moment = suggestedMoment(cell, typed);
    return moment !== undefined && moment.time === undefined;
  },
};
