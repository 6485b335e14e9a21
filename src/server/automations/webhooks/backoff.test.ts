import { expect, test } from "vitest";
import { waitAfter } from "./backoff.ts";

test("retries start within seconds, grow, and end after about a day", () => {
  const waits = Array.from({ length: 10 }, (_, at) => waitAfter(at + 1)!);
  expect(waits[0]).toBeLessThan(3000);
  expect(waits).toEqual(waits.toSorted((a, b) => a - b));
  expect(waits.reduce((sum, wait) => sum + wait) / 3_600_000).toSatisfy((hours: number) => hours > 24 && hours < 27);
  expect(waitAfter(11)).toBeUndefined();
});

test.each([
  ["120", 120],
  ["0", 2],
  ["soon", 2],
  ["999999999", 3600],
  ["Fri, 01 Jan 2100 00:00:00 GMT", 3600],
])("Retry-After: %s waits %d seconds", (header, seconds) => {
  expect(waitAfter(1, header)! / seconds).toSatisfy((ms: number) => ms >= 1000 && ms <= 1100);
});
