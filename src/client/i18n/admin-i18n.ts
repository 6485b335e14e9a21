import { I18n, type MessageDescriptor, type MessageOptions } from "@lingui/core";
import type { Direction } from "../../domain/language.ts";
import { createFormats } from "./formats.ts";

type Values = Record<string, unknown>;
type Formatters = I18n["formatters"];

const RIGHT_TO_LEFT_LETTER = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
const ELEMENT_PLACEHOLDER = /^<\d+\/>$/;

/** Keeps someone's own text from reordering the sentence around it, or from being read as the sentence's tags. */
function embed(text: string, direction: Direction): string {
  const inert = ELEMENT_PLACEHOLDER.test(text) ? text : text.replace(/<(?=[\w.-]+\/?>)/g, "<\u2060");
  return direction === "rtl" || RIGHT_TO_LEFT_LETTER.test(text) ? `\u2068${inert}\u2069` : inert;
}

/**
 * What the compiler turns placeholders into. Lingui's own formatters would take the locale that picks plural forms,
 * but English text read in Moscow needs English plurals around Russian numbers, and dates need the user's zone.
 */
export function placeholderFormatters(locale: string, timeZone: string, direction: Direction): Formatters {
  const { number } = createFormats({ locale, timeZone, language: locale });
  return {
    _: (value: unknown) =>
      typeof value === "number" ? number(value) : embed(String((value as string) ?? ""), direction),
    "#": (value: unknown, { param }) => number(Number(value) - Number(param ?? 0)),
    _number: (value: unknown, { param }) => number(Number(value), param as Intl.NumberFormatOptions),
    _date: (value: unknown, { param }) =>
      new Date(value as string).toLocaleString(locale, { ...(param as Intl.DateTimeFormatOptions), timeZone }),
  };
}

/** A message without placeholders is compiled to a bare string, which Lingui then returns without interpolating. */
const alreadyCompiled = ((message: string): unknown => message) as Parameters<I18n["setMessagesCompiler"]>[0];

/** Lingui, with English compiled into each message's descriptor as the fallback. */
export class AdminI18n extends I18n {
  private readonly source: I18n;

  constructor(sourceLanguage: string, formatters: Formatters) {
    const params = { locale: sourceLanguage, messages: { [sourceLanguage]: {} }, formatters };
    super(params);
    this.setMessagesCompiler(alreadyCompiled);
    this.source = new I18n(params).setMessagesCompiler(alreadyCompiled);
  }

  override setFormatters(formatters: Formatters): this {
    this.source.setFormatters(formatters);
    return super.setFormatters(formatters);
  }

  override _(message: MessageDescriptor | string, values?: Values, options?: MessageOptions): string {
    const id = typeof message === "string" ? message : message.id;
    // An untranslated message is English, whose plural rules are not those of the active language.
    return Object.hasOwn(this.messages, id)
      ? super._(message as string, values, options)
      : this.source._(message as string, values, options);
  }
}
