import type { Json } from "../../../domain/collection.ts";
import type { Operator } from "../../../domain/filter/operators.ts";
import type { Entry } from "../field-types/field-presenter.ts";

/** The operators, and two negations that people think of as operators. */
export type Test = Operator | "_nnull" | "_nicontains";

export interface Condition {
  kind: "condition";
  key: number;
  /** Null until a field is chosen. */
  path: string | null;
  test: Test;
  operands: Entry[];
}

export interface Group {
  kind: "group";
  key: number;
  mode: "all" | "any" | "none";
  parts: Part[];
}

/** What a program can write and nobody would build: `{"$or": []}` holds for no row. */
export interface Constant {
  kind: "constant";
  key: number;
  holds: boolean;
}

export interface Unreadable {
  kind: "unreadable";
  key: number;
}

/** A filter as it stands on screen, half-filled conditions included. */
export type Part = Condition | Group | Constant | Unreadable;

let lastKey = 0;

export function nextKey(): number {
  return ++lastKey;
}

export function newCondition(path: string | null = null, test: Test = "_eq", values: Json[] = [null]): Condition {
  return { kind: "condition", key: nextKey(), path, test, operands: values.map((value) => ({ value })) };
}

export function newGroup(mode: Group["mode"], parts: Part[]): Group {
  return { kind: "group", key: nextKey(), mode, parts };
}

export function operandCountOf(test: Test): 0 | 1 | 2 | "many" {
  if (test === "_null" || test === "_nnull") return 0;
  if (test === "_in" || test === "_nin") return "many";
  return test === "_between" ? 2 : 1;
}

/** Keeps as many of the values as the new test takes. */
export function withTest(condition: Condition, test: Test): Condition {
  const count = operandCountOf(test);
  const length = count === "many" ? Math.max(condition.operands.length, 1) : count;
  const operands = Array.from({ length }, (_, index) => condition.operands[index] ?? { value: null });
  return { ...condition, test, operands };
}
