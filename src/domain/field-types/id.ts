import type { FieldType } from "./field-type.ts";

const MAX_ID_LENGTH = 128;

/** Row ids. `.` and `..` are refused because no URL can name them. */
export const id: FieldType = {
  storage: "text",
  graphql: "ID",
  options: [],
  parse(input) {
    const value = typeof input === "number" && Number.isSafeInteger(input) ? String(input) : input;
    const usable =
      typeof value === "string" &&
      value.length <= MAX_ID_LENGTH &&
      value.isWellFormed() &&
      !/^\.{0,2}$|\p{Cc}/u.test(value);
    return usable ? { value } : { problem: { reason: "invalid_id", params: { max: MAX_ID_LENGTH } } };
  },
};
