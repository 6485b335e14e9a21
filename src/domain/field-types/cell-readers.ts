import type { Attribute, FieldInput, FieldTypeName, Json } from "../collection.ts";
import { foldText } from "../fold-text.ts";
import { type CellReader, isBlank, type Notation } from "../sheets/cell.ts";
import { booleanCells } from "./boolean.ts";
import { dateCells } from "./date.ts";
import type { Parsed } from "./field-type.ts";
import { idCells } from "./id.ts";
import { integerCells } from "./integer.ts";
import { jsonCells } from "./json.ts";
import { longtextCells } from "./longtext.ts";
import { numberCells } from "./number.ts";
import { typeOf } from "./registry.ts";
import { textCells } from "./text.ts";
import { timestampCells } from "./timestamp.ts";
import { uuidCells } from "./uuid.ts";

/** Narrowest first: a column gets the first type that all its cells suggest. */
export const CELL_READERS: Record<FieldTypeName, CellReader> = {
  boolean: booleanCells,
  integer: integerCells,
  number: numberCells,
  date: dateCells,
  timestamp: timestampCells,
  uuid: uuidCells,
  text: textCells,
  longtext: longtextCells,
  json: jsonCells,
  relation: idCells,
};

type Readable = Pick<Attribute, "type"> & Pick<FieldInput, "choices" | "choiceLabels">;

/** The one choice that people would mean by a text: its value in another case, or a label of it. */
function choiceMeant({ choices = [], choiceLabels = {} }: Readable, text: string): Json | undefined {
  if (choices.some((choice) => String(choice) === text)) return undefined;
  const wanted = foldText(text.trim());
  const meant = choices.filter((choice) => {
    const label = Object.hasOwn(choiceLabels, choice) ? (choiceLabels[choice] ?? {}) : {};
    const names = [String(choice), ...(typeof label === "string" ? [label] : Object.values(label))];
    return names.some((name) => foldText(name) === wanted);
  });
  return meant.length === 1 ? meant[0] : undefined;
}

/** A cell as a value of the attribute's type, in its stored spelling. Bounds and the like are not checked. */
export function readCell(attribute: Readable, cell: Json, notation: Notation): Parsed<Json> {
  const type = typeOf(attribute);
  const keepsBlanks = type.prose || (notation.typed && type.storage === "json");
  if (cell === null || (!keepsBlanks && isBlank(cell))) return { value: null };
  const choice = attribute.choices && typeof cell === "string" ? choiceMeant(attribute, cell) : undefined;
  if (choice !== undefined) return { value: choice };
  const read = (attribute.type === "id" ? idCells : CELL_READERS[attribute.type]).read(cell, notation);
  return read.problem || read.value === null ? read : type.parse(read.value);
}
