import { NAME_PATTERN } from "./collection.ts";
import { ROW_EVENTS, type RowEvent } from "./wire/webhooks.ts";

export const ANY = "*";

/** Which changes a webhook is sent. */
export interface EventPattern {
  slug: string;
  event: RowEvent | typeof ANY;
}

/** Reads `items:<slug>:<event>`, where any part, or the whole, may be `*`. */
export function parseEventPattern(text: string): EventPattern | undefined {
  if (text === ANY) return { slug: ANY, event: ANY };
  const [kind, slug = "", given, ...more] = text.split(":");
  const event = ([...ROW_EVENTS, ANY] as const).find((each) => each === given);
  const wellFormed = (kind === "items" || kind === ANY) && (slug === ANY || NAME_PATTERN.test(slug));
  return wellFormed && event && more.length === 0 ? { slug, event } : undefined;
}

export function writeEventPattern({ slug, event }: EventPattern): string {
  return `items:${slug}:${event}`;
}

export function patternsIn(texts: readonly string[]): EventPattern[] {
  return texts.flatMap((text) => parseEventPattern(text) ?? []);
}

export function coversEvent(patterns: readonly EventPattern[], slug: string, event: RowEvent): boolean {
  return patterns.some(
    (each) => (each.slug === ANY || each.slug === slug) && (each.event === ANY || each.event === event),
  );
}
