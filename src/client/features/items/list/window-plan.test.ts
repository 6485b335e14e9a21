import * as fc from "fast-check";
import { expect, test } from "vitest";
import { rescale } from "./viewport.ts";
import {
  driftBetween,
  type ListedRow,
  nextRequest,
  TOP,
  totalOf,
  windowOf,
  type WindowRequest,
} from "./window-plan.ts";

const row = (place: number): ListedRow => ({ id: `r${place}`, _cursor: String(place), createdAt: "", updatedAt: "" });

function answer({ page: { limit, after, before, offset = 0 } }: WindowRequest, count: number): ListedRow[] {
  const end = (before === "end" ? count : Number(before)) - offset;
  const start = before ? Math.max(0, end - limit) : (after ? Number(after) + 1 : 0) + offset;
  return Array.from({ length: (before ? end : Math.min(count, start + limit)) - start }, (_, at) => row(start + at));
}

test("wherever someone scrolls, a few small requests bring the right rows and end on a cursor", async () => {
  const moves = fc.array(fc.oneof(fc.integer({ min: -60, max: 60 }), fc.integer({ min: -1e6, max: 1e6 })));
  await fc.assert(
    fc.property(fc.oneof(fc.integer({ min: 1, max: 400 }), fc.constant(1e6)), moves, (count, steps) => {
      let window = windowOf(TOP, answer(TOP, count));
      let first = 0;
      for (const step of steps) {
        first = Math.max(0, Math.min(first + step, count - 20));
        const range = { first, last: first + 20 };
        for (let next, asked = 0; (next = nextRequest(window, range, count)); asked++) {
          expect(asked).toBeLessThan(2);
          window = windowOf(next, answer(next, count));
        }
        const shown = window.rows.slice(first - window.start, first - window.start + 20);
        expect(shown).toEqual(Array.from({ length: Math.min(20, count) }, (_, at) => row(first + at)));
        expect(window.rows.length).toBeLessThanOrEqual(110);
        expect(totalOf(window, count)).toBe(count);
        if (window.start > 0) expect(window.request.page.offset).toBeUndefined();
      }
    }),
    { seed: 6 },
  );
});

test("the screen follows most of its rows, not one that was moved", () => {
  const old = windowOf(TOP, [0, 1, 2, 3, 4, 5].map(row));
  const now = windowOf(TOP, [1, 8, 9, 0, 2, 3, 4, 5].map(row));
  expect(driftBetween(old, now, { first: 1, last: 4 })).toBe(2);
});

test("a scaled scrollbar reaches both ends exactly", () => {
  expect([0, 500, 2e6, 4e6 - 500, 4e6].map((at) => rescale(at, 4e6, 36e6))).toEqual([0, 500, 18e6, 36e6 - 500, 36e6]);
});
