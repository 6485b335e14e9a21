import { type CellReader, plainText } from "../sheets/cell.ts";
import { type FieldType, wrongType } from "./field-type.ts";
import { number, numberCells } from "./number.ts";

export const integer: FieldType = {
  ...number,
  storage: "integer",
  graphql: "Int",
  parse(input) {
    if (typeof input !== "number" || !Number.isInteger(input)) return wrongType("integer");
    return (input | 0) === input ? { value: input | 0 } : { problem: { reason: "integer_too_large" } };
  },
};

export const integerCells: CellReader = {
  read: (cell, notation) => numberCells.read(cell, notation),
  suggests(cell, typed) {
    const isDigits = typeof cell === "string" && !typed && /^(?:0|-?[1-9]\d*)$/.test(plainText(cell));
    return !integer.parse(isDigits ? Number(plainText(cell)) : cell).problem;
  },
};
