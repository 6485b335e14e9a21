import { fromAbsolute, parseDateTime, toCalendarDateTime, toZoned } from "@internationalized/date";
import type { FieldInput, FieldTypeName } from "../../../domain/collection.ts";
import { boolean } from "../../../domain/field-types/boolean.ts";
import { isCalendarDate } from "../../../domain/field-types/date.ts";
import type { Entry } from "./field-presenter.ts";
import { jsonEntry, numberEntry } from "./typed-entry.ts";

// Apart from the presenters, which every list loads: only copying and pasting need this.

export interface Spelling {
  locale: string;
  timeZone: string;
  yes: string;
  no: string;
  choiceLabel: (field: FieldInput, choice: string | number) => string | undefined;
}

interface CellText {
  write: (entry: Entry, spelling: Spelling) => string;
  /** Takes text that is not blank. What it cannot read it leaves as text, for `checkValue` to refuse. */
  read: (text: string, spelling: Spelling) => Entry;
}

const NUMERIC_DAY = /^(\d{1,4})[./-] ?(\d{1,2})[./-] ?(\d{1,4})\.?$/;
const DAY_AND_TIME = /^(.+?)(?:,?\s+|T)(\d{1,2}):(\d\d)(:\d\d(?:\.\d{1,3})?)?\s*([ap]m)?$/i;

function isSameText(a: string, b: string | undefined): boolean {
  return a.trim().toLowerCase() === b?.toLowerCase();
}

/** Year first, or day and month in the locale's order. A two-digit year would be a guess. */
function readDay(text: string, locale: string): string {
  const [, a = "", b = "", c = ""] = NUMERIC_DAY.exec(text.trim()) ?? [];
  const parts = new Intl.DateTimeFormat(locale).formatToParts(0).map(({ type }) => type);
  const leading = parts.find((type) => type === "year" || type === "month" || type === "day");
  const order = a.length === 4 ? [a, b, c] : leading === "day" ? [c, b, a] : leading === "month" ? [c, a, b] : [];
  const day = order.map((part) => part.padStart(2, "0")).join("-");
  return isCalendarDate(day) ? day : text;
}

/** A time without an offset is in the user's zone, unless the clocks skip it or show it twice there. */
function readInstant(text: string, { locale, timeZone }: Spelling): string {
  const [, day = text, hour = "0", minute = "00", seconds = "", half] = DAY_AND_TIME.exec(text.trim()) ?? [];
  if (half && Number(hour) > 12) return text;
  const hours = half ? (Number(hour) % 12) + (isSameText(half, "pm") ? 12 : 0) : Number(hour);
  try {
    const local = parseDateTime(
      [readDay(day, locale), `${String(hours).padStart(2, "0")}:${minute}${seconds}`].join("T"),
    );
    return toZoned(local, timeZone, "reject").toAbsoluteString();
  } catch {
    return text.trim();
  }
}

const text: CellText = {
  write: ({ value }) => (typeof value === "string" ? value : JSON.stringify(value)),
  read: (value) => ({ value }),
};

const number: CellText = {
  write({ value }, { locale }) {
    const decimal = new Intl.NumberFormat(locale, { numberingSystem: "latn" }).format(1.5).charAt(1);
    return JSON.stringify(value).replace(".", decimal);
  },
  read: (typed, { locale }) => numberEntry(typed, locale),
};

const CELL_TEXTS: Record<FieldTypeName, CellText> = {
  text,
  longtext: text,
  integer: number,
  number,
  boolean: {
    write: ({ value }) => (value ? "TRUE" : "FALSE"),
    read(typed, { yes, no }) {
      if (isSameText(typed, yes) || isSameText(typed, no)) return { value: isSameText(typed, yes) };
      const spelled = boolean.fromText?.(typed);
      return { value: typeof spelled === "boolean" ? spelled : typed };
    },
  },
  date: { ...text, read: (typed, { locale }) => ({ value: readDay(typed, locale) }) },
  timestamp: {
    write(entry, spelling) {
      const instant = text.write(entry, spelling);
      const local = toCalendarDateTime(fromAbsolute(Date.parse(instant), spelling.timeZone));
      const spelled = local.toString().replace("T", " ");
      return readInstant(spelled, spelling) === instant ? spelled : instant;
    },
    read: (typed, spelling) => ({ value: readInstant(typed, spelling) }),
  },
  uuid: { ...text, read: (typed) => ({ text: typed, value: typed.trim().toLowerCase() }) },
  json: { write: ({ value }) => JSON.stringify(value), read: jsonEntry },
  // What is read is a title or an id, which the caller has to look up.
  relation: { ...text, write: (entry, spelling) => entry.text ?? text.write(entry, spelling) },
};

/** A value as a spreadsheet in the user's locale reads it, and as `entryFromText` reads it back. */
export function textOfEntry(field: FieldInput, entry: Entry, spelling: Spelling): string {
  const choice = field.choices?.find((each) => each === entry.value);
  const label = choice === undefined ? undefined : spelling.choiceLabel(field, choice);
  if (label !== undefined && entryFromText(field, label, spelling).value === choice) return label;
  return entry.value === null ? "" : CELL_TEXTS[field.type].write(entry, spelling);
}

export function entryFromText(field: FieldInput, typed: string, spelling: Spelling): Entry {
  if (typed.trim() === "") return { value: null };
  const entry = CELL_TEXTS[field.type].read(typed, spelling);
  if (!field.choices || field.choices.some((choice) => choice === entry.value)) return entry;
  const named = field.choices.filter((choice) =>
    isSameText(typed, spelling.choiceLabel(field, choice) ?? String(choice)),
  );
  return named.length === 1 ? { value: named[0] ?? null } : entry;
}
