import type { FieldInput } from "../collection.ts";
import type { Problem } from "../errors/problem.ts";
import { foldText } from "../fold-text.ts";
import { type CellReader, cellText } from "../sheets/cell.ts";
import { type FieldType, type Parsed, type Value, wrongType } from "./field-type.ts";

// PostgreSQL refuses index entries past about 2,700 bytes. SQLite keeps the same limit so that data can move.
export const MAX_INDEXED_LENGTH = 500;

export function parseText(input: unknown): Parsed<string> {
  if (typeof input !== "string") return wrongType("text");
  // Neither survives storage: PostgreSQL refuses NUL, and half a surrogate pair has no UTF-8 form.
  if (input.includes("\0") || !input.isWellFormed()) return { problem: { reason: "invalid_characters" } };
  return { value: input };
}

function countCharacters(value: string): number {
  let count = 0;
  for (const _ of value) count++;
  return count;
}

function checkLength(value: Value, { min, max, unique, indexed }: FieldInput): Problem | undefined {
  if (typeof value !== "string" || (min === undefined && max === undefined && !unique && !indexed)) return undefined;
  const length = countCharacters(value);
  if (typeof min === "number" && length < min) return { reason: "too_short", params: { min } };
  if (typeof max === "number" && length > max) return { reason: "too_long", params: { max } };
  if ((unique || indexed) && Math.max(length, countCharacters(foldText(value))) > MAX_INDEXED_LENGTH) {
    return { reason: "too_long", params: { max: MAX_INDEXED_LENGTH } };
  }
  return undefined;
}

export const text: FieldType = {
  storage: "text",
  graphql: "String",
  options: ["unique", "indexed", "default", "min", "max", "choices"],
  prose: true,
  parse: parseText,
  checkBounds: checkLength,
};

const LONGEST_LINE = 255;

export const textCells: CellReader = {
  read: (cell) => ({ value: cellText(cell) }),
  suggests: (cell) =>
    typeof cell === "string" ? cell.length <= LONGEST_LINE && !cell.includes("\n") : typeof cell !== "object",
};
