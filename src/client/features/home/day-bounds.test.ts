import { expect, test } from "vitest";
import { dayBounds } from "./day-bounds.ts";

test.each([
  ["Asia/Tokyo", "2026-01-01T16:00Z", ["2025-12-31T15:00", "2026-01-01T15:00", "2026-01-02T15:00"]],
  // A day of 23 hours.
  ["Europe/Berlin", "2026-03-29T12:00Z", ["2026-03-27T23:00", "2026-03-28T23:00", "2026-03-29T22:00"]],
  // A day without a midnight.
  ["America/Sao_Paulo", "2018-11-04T12:00Z", ["2018-11-03T03:00", "2018-11-04T03:00", "2018-11-05T02:00"]],
])("days in %s", (zone, now, bounds) => {
  expect(dayBounds(2, zone, Date.parse(now))).toEqual(bounds.map((bound) => `${bound}:00.000Z`));
});
