import { type CellReader, cellText } from "../sheets/cell.ts";
import type { FieldType } from "./field-type.ts";

const UUID = /^[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

export const uuid: FieldType = {
  storage: "text",
  graphql: "String",
  options: ["unique", "indexed", "default"],
  parse: (input) =>
    typeof input === "string" && UUID.test(input)
      ? { value: input.toLowerCase() }
      : { problem: { reason: "invalid_uuid" } },
  fromText: (text) => text.trim(),
};

export const uuidCells: CellReader = {
  read: (cell) => ({ value: cellText(cell).trim() }),
  suggests: (cell) => typeof cell === "string" && UUID.test(cell),
};
