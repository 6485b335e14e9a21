import { fromAbsolute, toCalendarDate } from "@internationalized/date";

/** The instants at which each of the last days began in a time zone, and at which today will end there. */
export function dayBounds(dayCount: number, timeZone: string, now: number): string[] {
  const first = toCalendarDate(fromAbsolute(now, timeZone)).subtract({ days: dayCount - 1 });
  return Array.from({ length: dayCount + 1 }, (_, days) => first.add({ days }).toDate(timeZone).toISOString());
}
