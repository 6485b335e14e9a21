import type { Problem } from "../errors/problem.ts";
import type { CellReader } from "../sheets/cell.ts";
import { type FieldType, type Value, wrongType } from "./field-type.ts";

const MAX_DEPTH = 64;

function findProblem(value: unknown, depth: number): Problem | undefined {
  // `1e999` parses as Infinity and would be stored as null.
  if (typeof value === "number" && !Number.isFinite(value)) return wrongType("number").problem;
  if (typeof value !== "object" || value === null) return undefined;
  if (depth >= MAX_DEPTH) return { reason: "too_deep", params: { max: MAX_DEPTH } };
  for (const inner of Object.values(value)) {
    const problem = findProblem(inner, depth + 1);
    if (problem) return problem;
  }
  return undefined;
}

export const json: FieldType = {
  storage: "json",
  graphql: "JSON",
  options: ["default"],
  parse(input) {
    const problem = findProblem(input, 0);
    return problem ? { problem } : { value: input as Value };
  },
  // Text that spells an object or a list becomes one; any other text stays a JSON string.
  fromText(text) {
    try {
      return /^\s*[[{]/.test(text) ? JSON.parse(text) : text;
    } catch {
      return text;
    }
  },
};

function spelledIn(text: string): Value | null {
  try {
    return JSON.parse(text) as Value | null;
  } catch {
    return text;
  }
}

export const jsonCells: CellReader = {
  read: (cell, { typed }) => ({ value: typeof cell === "string" && !typed ? spelledIn(cell) : cell }),
  suggests: (cell, typed) => typed || (typeof cell === "string" && /^[[{]/.test(cell) && spelledIn(cell) !== cell),
};
