import type { FieldInput, Json } from "../collection.ts";
import type { ExpectedValue, Problem } from "../errors/problem.ts";

export type Value = Exclude<Json, null>;
export type Parsed<T = Value> = { value: T; problem?: undefined } | { problem: Problem };

export type FieldOption = "unique" | "indexed" | "default" | "min" | "max" | "choices" | "to" | "onDelete";
export type Storage = "text" | "integer" | "real" | "boolean" | "date" | "timestamp" | "json";

export interface FieldType {
  storage: Storage;
  /** The scalar in inputs and, except for a relation, in outputs. */
  graphql: "String" | "ID" | "Int" | "Float" | "Boolean" | "JSON";
  /** The options it takes besides `label` and `required`. */
  options: readonly FieldOption[];
  /** Human text: searched by `q`, ordered without case or accent, and bounded by its length. */
  prose?: true;
  /** Checks a value that is not null and gives its one stored spelling. */
  parse(input: unknown): Parsed;
  /** Applies the field's `min` and `max` to a parsed value. */
  checkBounds?(value: Value, field: FieldInput): Problem | undefined;
  /** Reads the plain-text spelling of a value, for conversion from another type. Default: the text as it is. */
  fromText?(text: string): unknown;
}

export function wrongType(expected: ExpectedValue): { problem: Problem } {
  return { problem: { reason: "wrong_type", params: { expected } } };
}
