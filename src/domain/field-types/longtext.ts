import type { CellReader } from "../sheets/cell.ts";
import type { FieldType } from "./field-type.ts";
import { text, textCells } from "./text.ts";

/** Stored like `text`; the admin gives it several lines. */
export const longtext: FieldType = { ...text, options: ["unique", "indexed", "default", "min", "max"] };

export const longtextCells: CellReader = {
  read: (cell, notation) => textCells.read(cell, notation),
  suggests: (cell) => typeof cell !== "object",
};
