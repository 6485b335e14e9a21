import { type FieldType, wrongType } from "./field-type.ts";
import { number } from "./number.ts";

export const integer: FieldType = {
  ...number,
  storage: "integer",
  graphql: "Int",
  parse(input) {
    if (typeof input !== "number" || !Number.isInteger(input)) return wrongType("integer");
    return (input | 0) === input ? { value: input | 0 } : { problem: { reason: "integer_too_large" } };
  },
};
