import { type Attribute, type Collection, type Json, type Row, valueIn } from "../collection.ts";
import { typeOf } from "../field-types/registry.ts";
import { compareCodePoints, foldText } from "../fold-text.ts";
import { localize } from "../localized.ts";
import { type Comparison, type Filter, resolveOperand, type Scalar, type TextMatch } from "./filter.ts";

export interface MatchContext {
  now: string;
  findRow(collection: Collection, id: string): Row | undefined;
}

const COMPARISONS: Record<Comparison, (order: number) => boolean> = {
  gt: (order) => order > 0,
  gte: (order) => order >= 0,
  lt: (order) => order < 0,
  lte: (order) => order <= 0,
};

const TEXT_MATCHES: Record<TextMatch, (value: string, text: string) => boolean> = {
  contains: (value, text) => value.includes(text),
  starts_with: (value, text) => value.startsWith(text),
  ends_with: (value, text) => value.endsWith(text),
  icontains: (value, text) => foldText(value).includes(foldText(text)),
};

function orderOf(value: Json, operand: Scalar, attribute: Attribute): number {
  if (typeof value !== "string" || typeof operand !== "string") return Number(value) - Number(operand);
  if (!typeOf(attribute).prose) return compareCodePoints(value, operand);
  return compareCodePoints(foldText(value), foldText(operand));
}

/** The filter as a predicate. It must give the same answer as the SQL that the filter compiles to. */
export function matches(filter: Filter, row: Row, context: MatchContext): boolean {
  switch (filter.kind) {
    case "and":
      return filter.of.every((part) => matches(part, row, context));
    case "or":
      return filter.of.some((part) => matches(part, row, context));
    case "not":
      return !matches(filter.of, row, context);
  }
  const { attribute } = filter;
  const stored = valueIn(row, attribute.name);
  const value = attribute.fallbacks ? localize(stored, attribute.fallbacks) : stored;
  if (value === null) return false;
  switch (filter.kind) {
    case "present":
      return true;
    case "in":
      return filter.operands.some((operand) => resolveOperand(operand, attribute, context.now) === value);
    case "compare": {
      const operand = resolveOperand(filter.operand, attribute, context.now);
      return COMPARISONS[filter.comparison](orderOf(value, operand, attribute));
    }
    case "match":
      return typeof value === "string" && TEXT_MATCHES[filter.match](value, filter.text);
    case "related": {
      const related = typeof value === "string" ? context.findRow(filter.target, value) : undefined;
      return related !== undefined && matches(filter.where, related, context);
    }
  }
}
