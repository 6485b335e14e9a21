import type { CellReader } from "../sheets/cell.ts";
import { instantOf } from "../sheets/local-time.ts";
import { date, isCalendarDate, momentIn, suggestedMoment } from "./date.ts";
import type { FieldType, Parsed } from "./field-type.ts";

// The offset is required: without one, the instant would depend on the server's time zone.
const INSTANT = /^(\d{4}-\d\d-\d\d)[T ]((?:[01]\d|2[0-3]):\d\d(?::\d\d(?:\.\d{1,9})?)?)(Z|[+-]\d\d(?::?\d\d)?)$/i;

function parseInstant(input: unknown): Parsed<string> {
  const [, day = "", time = "", offset = ""] = (typeof input === "string" && INSTANT.exec(input)) || [];
  const zone = offset.length === 1 ? "Z" : `${offset.slice(0, 3)}:${offset.length > 3 ? offset.slice(-2) : "00"}`;
  const instant = isCalendarDate(day) ? Date.parse(`${day}T${time}${zone}`) : NaN;
  const value = Number.isNaN(instant) ? "" : new Date(instant).toISOString();
  return isCalendarDate(value.slice(0, 10)) ? { value } : { problem: { reason: "invalid_timestamp" } };
}

export const timestamp: FieldType = {
  ...date,
  storage: "timestamp",
  parse: parseInstant,
  fromText: (text) => (isCalendarDate(text.trim()) ? `${text.trim()}T00:00:00Z` : text.trim()),
};

export const timestampCells: CellReader = {
  read(cell, notation) {
    const found = momentIn(cell, notation);
    if (found.problem) return found;
    if (!found.value) return { problem: { reason: "unreadable_time" } };
    const { day, time = "00:00:00", offset } = found.value;
    const { timeZone } = notation;
    const value = offset ? `${day}T${time}${offset}` : instantOf(`${day}T${time}`, timeZone);
    return value ? { value } : { problem: { reason: "ambiguous_time", params: { timeZone } } };
  },
  suggests: (cell, typed) => suggestedMoment(cell, typed) !== undefined,
};
