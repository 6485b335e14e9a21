import type { Attribute } from "../collection.ts";
import { typeOf } from "../field-types/registry.ts";

const EQUALITY = ["_eq", "_neq", "_in", "_nin"] as const;
const ORDER = ["_gt", "_gte", "_lt", "_lte", "_between"] as const;
const TEXT = ["_icontains", "_contains", "_starts_with", "_ends_with"] as const;

export const OPERATORS = [...EQUALITY, ...ORDER, ...TEXT, "_null"] as const;
export type Operator = (typeof OPERATORS)[number];

export function isOperator(name: string): name is Operator {
  return OPERATORS.some((operator) => operator === name);
}

export function operatorsFor(attribute: Pick<Attribute, "type">): readonly Operator[] {
  const { storage, prose } = typeOf(attribute);
  if (storage === "json") return ["_null"];
  if (storage === "boolean") return [...EQUALITY, "_null"];
  if (prose) return OPERATORS;
  // Ids have no folded copy to search in.
  if (storage === "text") return OPERATORS.filter((operator) => operator !== "_icontains");
  return [...EQUALITY, ...ORDER, "_null"];
}

/** GraphQL cannot spell `$` in a name, so the combinators also go by `_and`, `_or` and `_not`. */
export function combinatorOf(key: string): "and" | "or" | "not" | undefined {
  const word = /^[$_](and|or|not)$/.exec(key)?.[1];
  return word === "and" || word === "or" || word === "not" ? word : undefined;
}
