import type { I18n } from "@lingui/core";
import { languages } from "virtual:translations";
import { type Direction, type Language, matchLanguage } from "../../domain/language.ts";
import { canonicalLocale, canonicalTimeZone } from "../../domain/locale-tag.ts";
import { AdminI18n, placeholderFormatters } from "./admin-i18n.ts";
import { forgetSlices, loadLanguage, requireSlices, translationsIn } from "./slices.ts";
import { readStoredLocale, storeLocale } from "./stored-locale.ts";

export interface AdminLocale {
  /** The user's whole tag, such as `de-CH`, which formats numbers and dates. */
  locale: string;
  timeZone: string;
  /** The shipped language that the text is in. */
  language: string;
  direction: Direction;
  /** The language that the text should be in, while some of it could not be loaded. */
  failedLanguage?: string;
}

const [source] = languages;

/** The languages that the admin's text comes in. */
export const ADMIN_LOCALES: readonly string[] = languages.map(({ tag }) => tag);

export const i18n: I18n = new AdminI18n(source.tag, placeholderFormatters(source.tag, "UTC", source.direction));

let active: AdminLocale = { locale: source.tag, timeZone: "UTC", language: source.tag, direction: source.direction };
let latestRequest: Pick<AdminLocale, "locale" | "timeZone"> = active;
const listeners = new Set<() => void>();

export function getAdminLocale(): AdminLocale {
  return active;
}

export function subscribeToAdminLocale(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function languageFor(locale: string): Language {
  return matchLanguage(locale, languages) ?? source;
}

function publish(next: AdminLocale): void {
  active = next;
  for (const listener of listeners) listener();
}

/** Preferences nearly always confirm the boot locale, which is no reason to render the whole page again. */
function isShown({ tag }: Language, { locale, timeZone }: typeof latestRequest): boolean {
  const complete = i18n.messages === translationsIn(tag).messages && !active.failedLanguage;
  return complete && active.locale === locale && active.timeZone === timeZone;
}

function show({ tag, direction }: Language, request: typeof latestRequest, failedLanguage?: string): void {
  document.documentElement.lang = tag;
  document.documentElement.dir = direction;
  i18n.setFormatters(placeholderFormatters(request.locale, request.timeZone, direction));
  i18n.loadAndActivate({ locale: tag, messages: translationsIn(tag).messages });
  publish({ ...request, language: tag, direction, failedLanguage });
}

/**
 * Switches text and formats together, once the translations of the screens loaded so far have arrived.
 * It never rejects: a language that is not shipped, or that fails to load, gives English.
 */
export async function activateAdminLocale(tag: string, timeZone: string = latestRequest.timeZone): Promise<void> {
  const request = { locale: canonicalLocale(tag) ?? source.tag, timeZone: canonicalTimeZone(timeZone) ?? "UTC" };
  latestRequest = request;
  storeLocale(request.locale, request.timeZone);
  const language = languageFor(request.locale);
  const loaded = await loadLanguage(language.tag);
  // A slow slice for an earlier choice must not replace a later one.
  if (request !== latestRequest) return;
  if (!loaded) show(source, request, language.tag);
  else if (!isShown(language, request)) show(language, request);
}

/** Activates the last locale used, else the browser's. Await it before the first render. */
export function bootAdminLocale(): Promise<void> {
  const { locale, timeZone } = readStoredLocale();
  return activateAdminLocale(
    locale ?? navigator.language,
    timeZone ?? Intl.DateTimeFormat().resolvedOptions().timeZone,
  );
}

export function retryAdminLocale(): Promise<void> {
  return activateAdminLocale(latestRequest.locale);
}

/** The build wraps each `import()` in this, so that a screen's slices travel beside its code. */
export async function withSlices<Module>(code: Promise<Module>, slices: readonly string[]): Promise<Module> {
  requireSlices(slices);
  const shown = active.language;
  // During boot or a switch the code will be shown in a language that is still on its way, and that waits for it.
  if (!active.failedLanguage) void loadLanguage(languageFor(latestRequest.locale).tag);
  const [module, loaded] = await Promise.all([code, loadLanguage(shown)]);
  if (!loaded && active.language === shown) publish({ ...active, failedLanguage: shown });
  return module;
}

/** The build puts this in place of each of react-aria's dictionaries, which hold over thirty languages. */
export function widgetDictionary(name: string, english: Record<string, unknown>): Record<string, object> {
  const get = (_: object, key: string): unknown => translationsIn(active.language).widgets[name]?.[key] ?? english[key];
  // react-aria falls back to this tag for every locale that a dictionary lacks.
  return { "en-US": new Proxy(english, { get }) };
}

import.meta.hot?.on("translations:update", () => {
  forgetSlices();
  void retryAdminLocale();
});
