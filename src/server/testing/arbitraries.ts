import * as fc from "fast-check";
import { operatorsFor } from "../../domain/filter/operators.ts";

/** Few values, so that random filters meet random rows often, and each awkward in its own way. */
export const POOLS = {
  text: ["", "a", "A", "ab", "Áb", "b%", "_", "İ", "ı", "ß", "ss", "я", "😀", "\uffee", "a'\"\\"],
  integer: [-2147483648, -1, 0, 1, 2, 2147483647],
  number: [-1e300, -0.5, 0, 0.1, 0.30000000000000004, 1, 2 ** 60 + 256, 1e21],
  boolean: [true, false],
  date: ["0001-01-01", "1999-12-31", "2020-02-29", "9999-12-31"],
  timestamp: [
    "0001-01-01T00:00:00.000Z",
    "2020-02-29T00:00:00.000Z",
    "2020-02-29T00:00:00.001Z",
    "9999-12-31T23:59:59.999Z",
  ],
  uuid: ["00000000-0000-0000-0000-000000000000", "ffffffff-0000-0000-0000-00000000000a"],
  json: [0, "a", { a: null }],
  relation: ["r0", "r1", "r2", "r3"],
};

export function valueOf(type) {
  return fc.option(fc.constantFrom(...POOLS[type]), { freq: 5 });
}

export function rowOf(types) {
  return fc.record(Object.fromEntries(Object.entries(types).map(([name, type]) => [name, valueOf(type)])), {
    noNullPrototype: true,
  });
}

function conditionOn(path, type) {
  const extra = { integer: [0.5, 3e9], date: ["$now"], timestamp: ["$now", "2020-02-29"] }[type] ?? [];
  const one = fc.constantFrom(...POOLS[type], ...extra);
  const list = fc.array(fc.option(one), { maxLength: 3 });
  const operands = {
    _null: fc.boolean(),
    _in: list,
    _nin: list,
    _between: fc.tuple(one, one),
    _eq: fc.option(one),
    _neq: fc.option(one),
  };
  return fc.oneof(
    ...operatorsFor({ type }).map((operator) =>
      (operands[operator] ?? one).map((value) => ({ [path]: { [operator]: value } })),
    ),
  );
}

/** Filters over paths, given as `{path: type}`. */
export function filterOver(paths) {
  const condition = fc.oneof(...Object.entries(paths).map(([path, type]) => conditionOn(path, type)));
  return fc.letrec((tie) => ({
    filter: fc.oneof(
      { maxDepth: 3 },
      { arbitrary: condition, weight: 3 },
      fc.tuple(condition, condition).map(([a, b]) => ({ ...a, ...b })),
      fc.array(tie("filter"), { maxLength: 3 }).map(($and) => ({ $and })),
      fc.array(tie("filter"), { maxLength: 3 }).map(($or) => ({ $or })),
      tie("filter").map(($not) => ({ $not })),
    ),
  })).filter;
}

export function sortOver(paths) {
  const sortable = Object.keys(paths).filter((path) => paths[path] !== "json");
  const term = fc.tuple(fc.constantFrom("", "-"), fc.constantFrom(...sortable)).map((parts) => parts.join(""));
  return fc.array(term, { minLength: 1, maxLength: 3 }).map((terms) => terms.join());
}
