import type { Messages } from "@lingui/core";
import { entrySlices, languages, sliceUrl } from "virtual:translations";

/** The translations of one code chunk, or of all loaded chunks, in one language. */
export interface Slice {
  messages: Messages;
  /** react-aria's own strings, by dictionary and key. */
  widgets: Record<string, Record<string, unknown>>;
}

/** The first paint waits for slices, so a request that hangs has to end in English and not in a blank page. */
const TIMEOUT_MS = 10_000;

const needed = new Set(entrySlices);
const requests = new Map<string, Promise<void>>();
const loaded = new Map<string, Slice>();
let attempt = 0;

/** Everything loaded so far in a language. Later slices are added to the same object. */
export function translationsIn(language: string): Slice {
  const translations = loaded.get(language) ?? { messages: {}, widgets: {} };
  loaded.set(language, translations);
  return translations;
}

async function fetchSlice(url: string, language: string): Promise<void> {
  // A browser remembers a failed import for the life of the page, so another attempt needs another URL.
  const request: Promise<Slice> = import(/* @vite-ignore */ attempt ? `${url}?attempt=${attempt}` : url);
  const timeout = new Promise<never>((_, reject) => setTimeout(reject, TIMEOUT_MS, new Error(url)));
  try {
    const { messages, widgets } = await Promise.race([request, timeout]);
    Object.assign(translationsIn(language).messages, messages);
    Object.assign(translationsIn(language).widgets, widgets);
  } catch (error) {
    requests.delete(url);
    attempt++;
    throw error;
  }
}

function loadSlice(slice: string, language: string): Promise<void> {
  const url = sliceUrl(slice, language);
  const request = requests.get(url) ?? fetchSlice(url, language);
  requests.set(url, request);
  return request;
}

export function requireSlices(slices: readonly string[]): void {
  for (const slice of slices) needed.add(slice);
}

/** Loads the slices of all code loaded so far, and of any that arrives meanwhile. False if one of them failed. */
export async function loadLanguage(language: string): Promise<boolean> {
  if (language === languages[0].tag) return true;
  let count;
  do {
    count = needed.size;
    const results = await Promise.allSettled([...needed].map((slice) => loadSlice(slice, language)));
    if (results.some(({ status }) => status === "rejected")) return false;
  } while (count !== needed.size);
  return true;
}

export function forgetSlices(): void {
  requests.clear();
  loaded.clear();
  attempt++;
}
