export const FREQUENCIES = ["quarter", "hour", "week", "month"] as const;

/** The schedules that can be set without writing cron. Every day is a week with all its days. */
export interface Repeat {
  every: (typeof FREQUENCIES)[number];
  /** Minutes since midnight. */
  time: number;
  /** From 0, which is Sunday. */
  weekdays: string[];
  /** A day of the month, or `L` for the last. */
  day: string;
}

export const EVERY_WEEKDAY: string[] = ["0", "1", "2", "3", "4", "5", "6"];
export const DAILY: Repeat = { every: "week", time: 9 * 60, weekdays: EVERY_WEEKDAY, day: "1" };

export function cronOf({ every, time, weekdays, day }: Repeat): string {
  const clock = [time % 60, Math.floor(time / 60)];
  const days = weekdays.length === EVERY_WEEKDAY.length ? "*" : weekdays.toSorted().join();
  const fields = {
    quarter: ["*/15", "*", "*", "*", "*"],
    hour: [0, "*", "*", "*", "*"],
    week: [...clock, "*", "*", days],
    month: [...clock, day, "*", "*"],
  };
  return fields[every].join(" ");
}

/** Undefined for an expression that the simple controls cannot show. */
export function repeatOf(cron: string): Repeat | undefined {
  const [, minute = "0", hour = "9", day = "*", days = "*"] =
    /^(\d\d?) (1?\d|2[0-3]) (\*|L|[1-9]|1\d|2[0-8]) \* (\*|[0-6](?:,[0-6])*)$/.exec(cron) ?? [];
  const read = {
    time: Number(hour) * 60 + Number(minute),
    day: day === "*" ? DAILY.day : day,
    weekdays: days === "*" ? EVERY_WEEKDAY : days.split(","),
  };
  return FREQUENCIES.map((every) => ({ ...read, every })).find((repeat) => cronOf(repeat) === cron);
}
