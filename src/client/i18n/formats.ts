import { directionOf } from "../../domain/language.ts";

export interface FormatSettings {
  locale: string;
  timeZone: string;
  /** The language of the admin's text, for formats that are words in a sentence. */
  language: string;
}

export interface Formats extends FormatSettings {
  /** With every digit that the value has, unless the options say otherwise. */
  number: (value: number, options?: Intl.NumberFormatOptions) => string;
  /** As the text of an input: no grouping, and `parseTypedNumber` reads it back exactly. */
  editableNumber: (value: number) => string;
  bytes: (count: number) => string;
  /** A `YYYY-MM-DD` date, which no time zone moves. */
  date: (date: string) => string;
  /** An instant, in the user's time zone. */
  timestamp: (instant: string | number | Date, options?: Intl.DateTimeFormatOptions) => string;
  relativeTime: (instant: string | number | Date, now?: number) => string;
  list: (items: readonly string[], type?: Intl.ListFormatType) => string;
  /** A locale's name in the admin's language. */
  languageName: (tag: string) => string;
  /** The same to stand alone, where it takes a capital in French too. */
  languageLabel: (tag: string) => string;
  /** Such as "Central European Time". */
  timeZoneName: (zone: string) => string;
}

const SECONDS_IN: [Intl.RelativeTimeFormatUnit, number][] = [
  ["year", 31_557_600],
  ["month", 2_629_800],
  ["week", 604_800],
  ["day", 86_400],
  ["hour", 3600],
  ["minute", 60],
];
const BYTE_UNITS = ["byte", "kilobyte", "megabyte", "gigabyte"];
const EVERY_DIGIT = { maximumSignificantDigits: 21 };

/** Making an Intl formatter costs far more than using one, and a list formats hundreds of cells. */
function byOptions<Options, Formatter>(create: (options: Options) => Formatter): (options: Options) => Formatter {
  const made = new Map<string, Formatter>();
  return (options) => {
    const key = JSON.stringify(options);
    const formatter = made.get(key) ?? create(options);
    made.set(key, formatter);
    return formatter;
  };
}

export function capitalized(text: string, language: string): string {
  return text.charAt(0).toLocaleUpperCase(language) + text.slice(1);
}

export function createFormats({ locale, timeZone, language }: FormatSettings): Formats {
  const numbers = byOptions((options: Intl.NumberFormatOptions) => new Intl.NumberFormat([locale, language], options));
  const dates = byOptions(
    (options: Intl.DateTimeFormatOptions) => new Intl.DateTimeFormat([locale, language], { timeZone, ...options }),
  );
  const { numberingSystem } = numbers({}).resolvedOptions();
  const words = new Intl.Locale(language, { numberingSystem });
  const relativeTimes = new Intl.RelativeTimeFormat(words, { numeric: "auto" });
  const languageNames = new Intl.DisplayNames(language, { type: "language", languageDisplay: "standard" });
  const languageName = (tag: string): string => languageNames.of(tag) ?? tag;
  const isRightToLeft = directionOf(language) === "rtl";
  // Latin names side by side would run left to right, and leave the "and" beside the wrong one.
  const isolate = (item: string): string => (isRightToLeft ? `\u2068${item}\u2069` : item);

  return {
    locale,
    timeZone,
    language,
    number: (value, options = EVERY_DIGIT) => numbers(options).format(value),
    editableNumber: (value) => numbers({ ...EVERY_DIGIT, useGrouping: false }).format(value),
    bytes(count) {
      const power = BYTE_UNITS.findLastIndex((_, index) => index === 0 || count >= 1024 ** index);
      // The short form of the smallest unit has no plural: "46 byte".
      const unitDisplay = power === 0 ? "long" : "short";
      const format = numbers({ style: "unit", unit: BYTE_UNITS[power], unitDisplay, maximumFractionDigits: 1 });
      return format.format(count / 1024 ** power);
    },
    date: (date) => dates({ dateStyle: "medium", timeZone: "UTC" }).format(new Date(date)),
    timestamp: (instant, options = { dateStyle: "medium", timeStyle: "short" }) =>
      dates(options).format(new Date(instant)),
    relativeTime(instant, now = Date.now()) {
      const seconds = (new Date(instant).getTime() - now) / 1000;
      const [unit, size] = SECONDS_IN.find(([, size]) => Math.abs(seconds) >= size) ?? ["second", Infinity];
      return relativeTimes.format(Math.trunc(seconds / size), unit);
    },
    list: (items, type = "conjunction") => new Intl.ListFormat(language, { type }).format(items.map(isolate)),
    languageName,
    languageLabel: (tag) => capitalized(languageName(tag), language),
    timeZoneName: (zone) =>
      new Intl.DateTimeFormat(language, { timeZone: zone, timeZoneName: "longGeneric" })
        .formatToParts()
        .find(({ type }) => type === "timeZoneName")?.value ?? zone,
  };
}
