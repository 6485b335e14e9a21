import { type Collection, isRecord } from "../collection.ts";
import { badRequest } from "../errors/failure.ts";
import { allOf, ALWAYS, anyOf, type Filter, not } from "./filter.ts";
import { combinatorOf, isOperator } from "./operators.ts";
import { parseCondition } from "./parse-condition.ts";
import { resolvePath, type Scope } from "./scope.ts";

function fromJsonText(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw badRequest({ field: "filter", reason: "malformed_json" });
  }
}

/** Reads a filter, given as an object or as its JSON text. `{author: {name: ...}}` means `{"author.name": ...}`. */
export function parseFilter(input: unknown, collection: Collection, scope: Scope): Filter {
  const { limits } = scope;
  let conditions = 0;

  function countCondition(): void {
    if (++conditions <= limits.conditions) return;
    throw badRequest({ reason: "too_many_conditions", params: { max: limits.conditions } });
  }

  /** `field` is the path so far, and undefined at a level that names fields of the collection itself. */
  function parseObject(object: unknown, field: string | undefined, depth: number): Filter {
    if (!isRecord(object)) throw badRequest({ field, reason: "invalid_filter" });
    const entries = Object.entries(object).filter(([, value]) => value !== undefined);
    if (entries.length === 0) {
      if (field !== undefined) throw badRequest({ field, reason: "invalid_filter" });
      countCondition();
    }
    return allOf(...entries.map(([key, value]) => parseEntry(key, value, field, depth)));
  }

  function parseEntry(key: string, value: unknown, field: string | undefined, depth: number): Filter {
    if (field !== undefined && isOperator(key)) {
      countCondition();
      return parseCondition(resolvePath(field, collection, scope), key, value, scope);
    }
    if (depth > limits.depth) throw badRequest({ reason: "filter_too_deep", params: { max: limits.depth } });
    const combinator = combinatorOf(key);
    if (combinator === "not") return not(parseObject(value, field, depth + 1));
    if (combinator) {
      if (!Array.isArray(value)) throw badRequest({ field, reason: "invalid_operand", params: { operator: key } });
      if (value.length === 0) countCondition();
      const parts = value.map((part) => parseObject(part, field, depth + 1));
      return combinator === "and" ? allOf(...parts) : anyOf(...parts);
    }
    const followsRelation = field === undefined || resolvePath(field, collection, scope).attribute.to !== undefined;
    if (/^[$_]/.test(key) || !followsRelation) {
      throw badRequest({ field, reason: "unknown_operator", params: { operator: key } });
    }
    return parseObject(value, field === undefined ? key : `${field}.${key}`, depth + 1);
  }

  const given = typeof input === "string" && input !== "" ? fromJsonText(input) : input;
  return given === undefined || given === null || given === "" ? ALWAYS : parseObject(given, undefined, 1);
}
