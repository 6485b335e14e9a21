import { isRecord } from "../collection.ts";
import { type CellReader, cellText } from "../sheets/cell.ts";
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

/** A relation that was exported expanded is an object with its id. */
export const idCells: CellReader = { read: (cell) => ({ value: cellText(isRecord(cell) ? (cell.id ?? cell) : cell) }) };
