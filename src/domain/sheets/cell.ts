import type { Json } from "../collection.ts";
import type { Parsed, Value } from "../field-types/field-type.ts";
import { DIRECTION_MARKS, latinDigit } from "../parse-number.ts";
import type { DateOrder, DecimalMark } from "../wire/files.ts";

/** Null is an empty cell. Undefined is one that the row does not have, which leaves its field alone. */
export type Cell = Json | undefined;

/** How one column spells its values. What is undefined is not settled, and a cell that depends on it is refused. */
export interface Notation {
  decimal?: DecimalMark;
  dateOrder?: DateOrder;
  timeZone: string;
  /** The format has types of its own, so a string is meant as a string. */
  typed: boolean;
}

/** How a field type takes its values from a file. Apart from `FieldType`, so that the admin does not load it. */
export interface CellReader {
  /** Gives what the type's `parse` is then asked about. */
  read(cell: Value, notation: Notation): Parsed<Json>;
  /** Whether a column of cells like this one should become a field of this type. */
  suggests?(cell: Value, typed: boolean): boolean;
}

/** Trimmed, with every script's digits and full-width signs as ASCII. */
export function plainText(text: string): string {
  if (!/[^ -~]/.test(text)) return text.trim();
  return text
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC"))
    .replace(DIRECTION_MARKS, "")
    .replace(/\p{Nd}/gu, latinDigit)
    .replace(/\s/g, " ")
    .trim();
}

export function cellText(cell: Cell): string {
  return typeof cell === "string" ? cell : cell == null ? "" : JSON.stringify(cell);
}

export function isBlank(cell: Cell): boolean {
  return cell == null || (typeof cell === "string" && cell.trim() === "");
}

const EXCERPT_LENGTH = 80;

export function excerptOf(cell: Cell): string {
  const text = cellText(cell);
  return (text.length > EXCERPT_LENGTH ? `${text.slice(0, EXCERPT_LENGTH)}…` : text).toWellFormed();
}

/** The reading of the settled way, else the only one that there is. */
export function chooseReading<Way extends string, Reading>(
  readings: Partial<Record<Way, Reading>>,
  settled: Way | undefined,
): Reading | "ambiguous" | undefined {
  if (settled) return readings[settled];
  const [first, ...others] = Object.values<Reading | undefined>(readings);
  return others.every((other) => other === first) ? first : "ambiguous";
}
