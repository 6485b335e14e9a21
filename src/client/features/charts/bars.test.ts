import { expect, test } from "vitest";
import { barsOf, type Group } from "./bars.ts";

const group = (value: Group["group"], count: number, sum: number): Group => ({
  group: value,
  count,
  sum: { value: sum },
});

test("null and empty text share a bar, while false and zero are values", () => {
  const groups = [group(null, 4, 0), group(false, 3, 0), group(0, 2, 0), group("", 1, 0)];
  expect(barsOf(groups, { count: 10 }, "count")).toEqual([
    { kind: "group", group: false, value: 3 },
    { kind: "group", group: 0, value: 2 },
    { kind: "empty", value: 5 },
  ]);
});

test("the rest is averaged by its rows, those of groups that were not read included", () => {
  const groups = [group("small", 3, 3), ...Array.from({ length: 8 }, (_, index) => group(index, 1, 100))];
  expect(barsOf(groups, { count: 12, sum: { value: 812 } }, "avg").at(-1)).toEqual({ kind: "others", value: 3 });
});

test("a large loss is shown, after the gains", () => {
  const groups = [group("loss", 1, -500), ...Array.from({ length: 8 }, (_, index) => group(index, 1, 10))];
  expect(barsOf(groups, { count: 9, sum: { value: -420 } }, "sum").slice(-2)).toEqual([
    { kind: "group", group: "loss", value: -500 },
    { kind: "others", value: 10 },
  ]);
});
