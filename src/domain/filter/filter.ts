import type { Attribute, Collection } from "../collection.ts";

export type Scalar = string | number | boolean;

/** `$now` stays a variable in the tree, so that a parsed rule can be kept. */
export const NOW = Symbol("now");
export type Operand = Scalar | typeof NOW;

export type Comparison = "gt" | "gte" | "lt" | "lte";
export type TextMatch = "contains" | "starts_with" | "ends_with" | "icontains";

/**
 * A parsed filter. Every leaf is false for a null value, and negative operators are a `not` around a leaf: that one
 * rule gives two-valued logic, and lets a permission hide a value by ANDing its condition to the leaf.
 */
export type Filter =
  | { kind: "and" | "or"; of: readonly Filter[] }
  | { kind: "not"; of: Filter }
  | { kind: "related"; attribute: Attribute; target: Collection; where: Filter }
  | { kind: "present"; attribute: Attribute }
  | { kind: "in"; attribute: Attribute; operands: readonly Operand[] }
  | { kind: "compare"; attribute: Attribute; comparison: Comparison; operand: Operand }
  | { kind: "match"; attribute: Attribute; match: TextMatch; text: string };

export type RelatedFilter = Extract<Filter, { kind: "related" }>;

export const ALWAYS: Filter = { kind: "and", of: [] };
export const NEVER: Filter = { kind: "or", of: [] };

function combine(kind: "and" | "or", filters: readonly Filter[], neutral: Filter, decisive: Filter): Filter {
  if (filters.includes(decisive)) return decisive;
  const of = filters.filter((filter) => filter !== neutral);
  return of.length > 1 ? { kind, of } : (of[0] ?? neutral);
}

export function allOf(...filters: Filter[]): Filter {
  return combine("and", filters, ALWAYS, NEVER);
}

export function anyOf(...filters: Filter[]): Filter {
  return combine("or", filters, NEVER, ALWAYS);
}

export function not(filter: Filter): Filter {
  if (filter === ALWAYS) return NEVER;
  return filter === NEVER ? ALWAYS : { kind: "not", of: filter };
}

export function oneOf(attribute: Attribute, operands: readonly Operand[]): Filter {
  return operands.length === 0 ? NEVER : { kind: "in", attribute, operands };
}

/** The steps to other rows that a filter takes from its own row. */
export function relatedIn(filter: Filter): RelatedFilter[] {
  if (filter.kind === "related") return [filter];
  if (filter.kind === "not") return relatedIn(filter.of);
  return filter.kind === "and" || filter.kind === "or" ? filter.of.flatMap(relatedIn) : [];
}

/** `now` is an ISO instant; a date compares with its day in UTC. */
export function resolveOperand(operand: Operand, attribute: Attribute, now: string): Scalar {
  if (operand !== NOW) return operand;
  return attribute.type === "date" ? now.slice(0, 10) : now;
}
