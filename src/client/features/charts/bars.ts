export type GroupValue = string | number | boolean;
export type Summary = "count" | "sum" | "avg";

export interface Totals {
  count: number;
  sum?: { value: number | null };
}

export interface Group extends Totals {
  group: GroupValue | null;
}

export type Bar = { value: number } & ({ kind: "group"; group: GroupValue } | { kind: "empty" | "others" });

export const MAX_NAMED_BARS = 8;

function add(parts: readonly Totals[], sign = 1): Required<Totals> {
  const sumOf = (pick: (part: Totals) => number): number => sign * parts.reduce((sum, part) => sum + pick(part), 0);
  return { count: sumOf(({ count }) => count), sum: { value: sumOf(({ sum }) => sum?.value ?? 0) } };
}

/** The largest groups, then the rows without a value, then all the rest, so that every row is in one bar. */
export function barsOf(groups: readonly Group[], all: Totals, summary: Summary): Bar[] {
  function valueOf({ count, sum }: Totals): number {
    if (summary === "count") return count;
    return (sum?.value ?? 0) / (summary === "avg" ? count : 1);
  }

  const empty = add(groups.filter(({ group }) => group === null || group === ""));
  const named = groups
    .flatMap(({ group, ...totals }) => (group === null || group === "" ? [] : { ...totals, group }))
    .sort((a, b) => Math.abs(valueOf(b)) - Math.abs(valueOf(a)))
    .slice(0, MAX_NAMED_BARS);
  const others = add([all, add([...named, empty], -1)]);

  const bars = named.map((totals): Bar => ({ kind: "group", group: totals.group, value: valueOf(totals) }));
  bars.sort((a, b) => b.value - a.value);
  if (empty.count > 0) bars.push({ kind: "empty", value: valueOf(empty) });
  if (others.count > 0) bars.push({ kind: "others", value: valueOf(others) });
  return bars;
}
