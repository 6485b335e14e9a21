import { badRequest } from "../errors/failure.ts";
import { isCalendarDate } from "../field-types/date.ts";
import { number } from "../field-types/number.ts";
import { isNumeric, typeOf } from "../field-types/registry.ts";
import { parseText } from "../field-types/text.ts";
import { allOf, anyOf, type Comparison, type Filter, NEVER, not, NOW, oneOf } from "./filter.ts";
import type { Operand, Scalar, TextMatch } from "./filter.ts";
import { type Operator, operatorsFor } from "./operators.ts";
import { type Path, type Scope, throughPath } from "./scope.ts";

/** One `{operator: value}` of one field. */
export function parseCondition(path: Path, operator: Operator, input: unknown, scope: Scope): Filter {
  const { attribute, name: field } = path;
  const type = typeOf(attribute);
  if (!operatorsFor(attribute).includes(operator)) {
    throw badRequest({ field, reason: "operator_not_supported", params: { operator, type: attribute.type } });
  }
  const wrongOperand = (): Error => badRequest({ field, reason: "invalid_operand", params: { operator } });
  const present = throughPath(path, { kind: "present", attribute });

  /** Undefined for a user's variable without a user: it equals nothing. */
  function substitute(value: unknown): unknown {
    if (typeof value !== "string" || type.storage !== "text" || !value.startsWith("$user.")) return value;
    if (value === "$user.id") return scope.user?.id;
    if (value === "$user.email") return scope.user?.email;
    throw badRequest({ field, reason: "unknown_variable", params: { name: value } });
  }

  function operandOf(given: unknown): Operand | undefined {
    if (given === "$now" && (type.storage === "date" || type.storage === "timestamp")) return NOW;
    let value = substitute(given);
    if (value === undefined) return undefined;
    if (value !== given) return value as string;
    if (type.storage === "timestamp" && typeof value === "string" && isCalendarDate(value)) value += "T00:00Z";
    // A bound need not be a value that the field could hold: `views > 1.5` is a fair question.
    const parsed = (isNumeric(attribute) ? number : type).parse(value);
    if (parsed.problem) throw badRequest({ ...parsed.problem, field });
    return parsed.value as Scalar;
  }

  function among(values: unknown): Filter {
    if (!Array.isArray(values)) throw wrongOperand();
    const max = scope.limits.values;
    if (values.length > max) throw badRequest({ field, reason: "too_many_values", params: { max } });
    const operands = values.flatMap((value) => (value === null ? [] : (operandOf(value) ?? [])));
    return anyOf(throughPath(path, oneOf(attribute, operands)), values.includes(null) ? not(present) : NEVER);
  }

  function compare(comparison: Comparison, value: unknown): Filter {
    if (value === null) throw wrongOperand();
    const operand = operandOf(value);
    return operand === undefined ? NEVER : throughPath(path, { kind: "compare", attribute, comparison, operand });
  }

  switch (operator) {
    case "_null":
      if (typeof input !== "boolean") throw wrongOperand();
      return input ? not(present) : present;
    case "_eq":
      return among([input]);
    case "_neq":
      return not(among([input]));
    case "_in":
      return among(input);
    case "_nin":
      return not(among(input));
    case "_gt":
    case "_gte":
    case "_lt":
    case "_lte":
      return compare(operator.slice(1) as Comparison, input);
    case "_between":
      if (!Array.isArray(input) || input.length !== 2) throw wrongOperand();
      return allOf(compare("gte", input[0]), compare("lte", input[1]));
    default: {
      const value = substitute(input);
      if (value === undefined) return NEVER;
      const parsed = parseText(value);
      if (parsed.problem) throw badRequest({ ...parsed.problem, field });
      return throughPath(path, { kind: "match", attribute, match: operator.slice(1) as TextMatch, text: parsed.value });
    }
  }
}
