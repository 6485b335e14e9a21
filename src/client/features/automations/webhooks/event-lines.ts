import { ANY, patternsIn, writeEventPattern } from "../../../../domain/event-pattern.ts";
import { ROW_EVENTS, type RowEvent } from "../../../../domain/wire/webhooks.ts";

/** A webhook's patterns for one collection, or for `ANY`. */
export interface EventLine {
  slug: string;
  events: RowEvent[];
}

export function linesOf(texts: readonly string[]): EventLine[] {
  const patterns = patternsIn(texts);
  return [...new Set(patterns.map(({ slug }) => slug))].map((slug) => ({
    slug,
    events: ROW_EVENTS.filter((event) =>
      patterns.some((each) => each.slug === slug && [ANY, event].includes(each.event)),
    ),
  }));
}

export function patternsOf(lines: readonly EventLine[]): string[] {
  return lines.flatMap(({ slug, events }) =>
    events.length === ROW_EVENTS.length
      ? writeEventPattern({ slug, event: ANY })
      : events.map((event) => writeEventPattern({ slug, event })),
  );
}
