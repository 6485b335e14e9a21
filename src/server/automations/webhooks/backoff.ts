const MINUTE = 60;
const HOUR = 3600;
/** Seconds before each retry: a little over a day in all. */
const WAITS = [2, 5, 15, MINUTE, 5 * MINUTE, 15 * MINUTE, HOUR, 3 * HOUR, 8 * HOUR, 12 * HOUR];

/** Milliseconds until the next attempt, or undefined once they are used up. `retryAfter` can only lengthen a wait. */
export function waitAfter(failures: number, retryAfter: string = ""): number | undefined {
  const seconds = WAITS[failures - 1];
  if (seconds === undefined) return undefined;
  const asked = /^\d+$/.test(retryAfter) ? Number(retryAfter) : (Date.parse(retryAfter) - Date.now()) / 1000 || 0;
  // The jitter keeps deliveries that failed together from returning together.
  return Math.max(seconds, Math.min(asked, HOUR)) * (1000 + Math.random() * 100);
}
