import { type CellReader, chooseReading, plainText } from "../sheets/cell.ts";
import { bareNumber, isTooPrecise, looksLikeCode, numberReadings } from "../sheets/number-readings.ts";
import { type FieldType, wrongType } from "./field-type.ts";

const PLAIN_NUMBER = /^[+-]?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?$/i;
const EXACT_DIGITS = 15;

/** Leaves as text what a double would alter: codes with leading zeros, and more digits than it holds. */
function numberFromText(text: string): unknown {
  const spelled = text.trim();
  if (!PLAIN_NUMBER.test(spelled)) return text;
  const value = Number(spelled);
  const digits = spelled.replace(/e.*|\D/gi, "").replace(/^0+/, "");
  return digits.length <= EXACT_DIGITS || String(value) === spelled ? value : text;
}

export const number: FieldType = {
  storage: "real",
  graphql: "Float",
  options: ["unique", "indexed", "default", "min", "max", "choices"],
  // Adding zero turns -0, which only one of the databases keeps, into 0.
  parse: (input) => (typeof input === "number" && Number.isFinite(input) ? { value: input + 0 } : wrongType("number")),
  checkBounds(value, { min, max }) {
    if (typeof min === "number" && Number(value) < min) return { reason: "too_small", params: { min } };
    if (typeof max === "number" && Number(value) > max) return { reason: "too_large", params: { max } };
    return undefined;
  },
  fromText: numberFromText,
};

export const numberCells: CellReader = {
  read(cell, { decimal }) {
    if (typeof cell !== "string") return { value: cell };
    const text = bareNumber(cell);
    const value = chooseReading(numberReadings(text), decimal);
    if (value === "ambiguous") return { problem: { reason: "ambiguous_number" } };
    return value === undefined && isTooPrecise(text)
      ? { problem: { reason: "too_precise" } }
      : { value: value ?? cell };
  },
  suggests(cell, typed) {
    if (typeof cell !== "string" || typed) return typeof cell === "number";
    const text = plainText(cell);
    return !looksLikeCode(text) && Object.keys(numberReadings(text)).length > 0;
  },
};
