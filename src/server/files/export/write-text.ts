import { isNumeric, typeOf } from "../../../domain/field-types/registry.ts";
import { type Cell, cellText } from "../../../domain/sheets/cell.ts";
import { guardFormula } from "../../../domain/sheets/formula-guard.ts";
import type { DecimalMark } from "../../../domain/wire/files.ts";
import type { ExportColumn, ExportTable } from "./export-table.ts";

/** Without it Excel reads the file in the machine's code page. */
const BYTE_ORDER_MARK = "\ufeff";

/** A JSON field is spelt as JSON, so that the text "1" and the number 1 stay apart. */
export function spell(cell: Cell, { attribute }: ExportColumn): string {
  return typeOf(attribute).storage === "json" ? JSON.stringify(cell) : cellText(cell);
}

function spellNumber(value: Cell, decimal: DecimalMark): string {
  // `1.234` could be read as a thousand and more; `1.2340` cannot.
  return cellText(value)
    .replace(/^-?[1-9]\d{0,2}\.\d{3}$/, "$&0")
    .replace(".", decimal);
}

export async function* writeDelimited(
  table: ExportTable,
  separator: string,
  decimal: DecimalMark,
): AsyncGenerator<string> {
  const { columns } = table;
  // Every usual separator is quoted: an Excel that expects another one must not find a formula behind it.
  const quote = (text: string): string =>
    /^$|[",;\t|\r\n]|^\s|\s$/.test(text) || text.includes(separator) ? `"${text.replaceAll('"', '""')}"` : text;
  function spellCell(cell: Cell, column: ExportColumn): string {
    if (cell == null) return "";
    if (!isNumeric(column.attribute)) return quote(guardFormula(spell(cell, column)));
    const number = spellNumber(cell, decimal);
    return number.includes(separator) ? quote(number) : number;
  }
  yield `${BYTE_ORDER_MARK}${columns.map(({ header }) => quote(header)).join(separator)}\r\n`;
  for await (const rows of table.rows()) {
    yield rows
      .map((cells) => `${columns.map((column, at) => spellCell(cells[at], column)).join(separator)}\r\n`)
      .join("");
  }
}

async function* objectsOf(table: ExportTable): AsyncGenerator<string[]> {
  for await (const rows of table.rows()) {
    yield rows.map((cells) =>
      JSON.stringify(Object.fromEntries(table.columns.map(({ header }, at) => [header, cells[at]]))),
    );
  }
}

export async function* writeJsonLines(table: ExportTable): AsyncGenerator<string> {
  for await (const objects of objectsOf(table)) yield `${objects.join("\n")}\n`;
}

export async function* writeJson(table: ExportTable): AsyncGenerator<string> {
  let before = "\n";
  yield "[";
  for await (const objects of objectsOf(table)) {
    yield before + objects.join(",\n");
    before = ",\n";
  }
  yield "\n]\n";
}
