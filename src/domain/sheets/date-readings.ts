import type { DateOrder } from "../wire/files.ts";
import { monthNamed } from "./month-names.ts";

export interface Moment {
  /** The day as `YYYY-MM-DD`, under each order in which it exists. */
  days: Partial<Record<DateOrder, string>>;
  /** The order that its spelling has wherever it is in use. */
  customary?: DateOrder;
  /** `HH:MM:SS`, perhaps with a fraction. */
  time?: string;
  offset?: string;
}

const TIME =
  /(?:T|,? +)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)? ?(?:([ap])\.?m\.?)? ?(Z|UTC|GMT|[+-]\d\d(?::?\d\d)?)?$/i;
const NUMERIC = /^(\d{1,4})([-/.]) ?(\d\d?)\2 ?(\d{1,4})\.?$/;
const EAST_ASIAN = /^(\d{4}) ?[年년] ?(\d\d?) ?[月월] ?(\d\d?) ?[日일]$/;
const DAY_FIRST =
  /^(?:\p{L}+\.?,? )?(\d\d?)(?:st|nd|rd|th|er|\.)?[ /-]?(?:de )?([\p{L}\p{M}]+)\.?,?[ /-]?(?:de )?(\d{4}|\d\d)(?: ?г\.)?$/iu;
const MONTH_FIRST = /^(?:\p{L}+\.?,? )?(\p{L}+)\.? (\d\d?)(?:st|nd|rd|th)?,? (\d{4})$/iu;
const LONGEST = 64;
const DAY_MS = 86_400_000;

function two(part: string | number): string {
  return String(part).padStart(2, "0");
}

function dayOf(year: string, month: string | number, day: string): string | undefined {
  if ((year.length !== 2 && year.length !== 4) || day.length > 2 || String(month).length > 2) return undefined;
  // Excel's rule for years of two digits.
  const full = year.length === 4 ? year : `${Number(year) < 30 ? 20 : 19}${year}`;
  const date = new Date(0);
  date.setUTCFullYear(Number(full), Number(month) - 1, Number(day));
  return date.getUTCMonth() === Number(month) - 1 ? `${full}-${two(month)}-${two(day)}` : undefined;
}

function inAnyOrder(day: string | undefined): Moment | undefined {
  return day === undefined ? undefined : { days: { dmy: day, mdy: day, ymd: day } };
}

function readDay(text: string): Moment | undefined {
  const [, a = "", mark, b = "", c = ""] = NUMERIC.exec(text) ?? [];
  if (a.length === 4) return inAnyOrder(dayOf(a, b, c));
  if (mark) {
    const all = { dmy: dayOf(c, b, a), mdy: dayOf(c, a, b), ymd: dayOf(a, b, c) };
    const days = Object.entries(all).filter(([, day]) => day);
    const customary = mark === "." && c.length === 4 && all.dmy ? "dmy" : undefined;
    return days.length > 0 ? { days: Object.fromEntries(days), customary } : undefined;
  }
  const [, year, month = "", day = ""] = EAST_ASIAN.exec(text) ?? [];
  if (year) return inAnyOrder(dayOf(year, month, day));
  const dayFirst = DAY_FIRST.exec(text);
  const [, first = "", second = "", last] = dayFirst ?? MONTH_FIRST.exec(text) ?? [];
  const named = last && monthNamed(dayFirst ? second : first);
  return named ? inAnyOrder(dayOf(last, named, dayFirst ? first : second)) : undefined;
}

/** A date, perhaps with a time, in any usual spelling. Takes `plainText`. */
export function readMoment(text: string): Moment | undefined {
  if (text.length < 6 || text.length > LONGEST || !/\d\d/.test(text)) return undefined;
  const clock = text.includes(":") ? TIME.exec(text) : null;
  const moment = readDay(clock ? text.slice(0, clock.index) : text);
  if (!moment || !clock) return moment;
  const [, hours = "", minutes = "", seconds = "00", fraction, half, offset] = clock;
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  if (Number(hours) > (half ? 12 : 23) || Number(minutes) > 59 || Number(seconds) > 59) return undefined;
  const time = `${two(hour)}:${minutes}:${seconds}${fraction ? `.${fraction}` : ""}`;
  return { ...moment, time, offset: offset && (/^[+-]/.test(offset) ? offset : "Z") };
}

/** Excel counts days from here, for every day after the 29 February 1900 that it believes in. */
const SERIAL_EPOCH = Date.UTC(1899, 11, 30);
export const FIRST_TRUE_SERIAL = 61;
export const LAST_SERIAL = 2_958_465;

/** `YYYY-MM-DDTHH:MM:SS.mmm`. */
export function fromSerial(serial: number): string {
  const days = serial < FIRST_TRUE_SERIAL - 1 ? serial + 1 : serial;
  return new Date(SERIAL_EPOCH + Math.round(days * DAY_MS)).toISOString().slice(0, -1);
}

export function toSerial(iso: string): number {
  return (Date.parse(iso) - SERIAL_EPOCH) / DAY_MS;
}

/** Spells out `20240325` and serial dates. Those must have five digits, so that a bare year is not taken for one. */
export function spellNumberAsDate(text: string): string {
  if (/^\d{5}(?:[.,]\d+)?$/.test(text)) return fromSerial(Number(text.replace(",", ".")));
  return text.replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3");
}
