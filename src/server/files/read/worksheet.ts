import { tooLarge } from "../../../domain/errors/failure.ts";
import type { Cell } from "../../../domain/sheets/cell.ts";
import type { SheetRow } from "../../../domain/sheets/find-header.ts";
import type { NumberFormat } from "./number-formats.ts";
import type { SharedStrings } from "./shared-strings.ts";
import { MAX_COLUMNS } from "./source.ts";
import type { WorkbookArchive } from "./workbook-archive.ts";

/** Gathers a cell's value from its runs of formatting, without the reading aids of Japanese text. */
export class CellText {
  readonly #max: number;
  #text = "";
  #inValue = false;
  #inReadingAid = false;

  constructor(max: number) {
    this.#max = max;
  }

  open(name: string): void {
    if (name === "rPh") this.#inReadingAid = true;
    this.#inValue = (name === "t" || name === "v") && !this.#inReadingAid;
  }

  add(piece: string): void {
    if (this.#inValue) this.#text += piece;
    if (this.#text.length > this.#max) throw tooLarge({ reason: "row_too_large", params: { max: this.#max } });
  }

  close(name: string): void {
    if (name === "rPh") this.#inReadingAid = false;
    this.#inValue = false;
  }

  take(): string {
    const text = this.#text;
    this.#text = "";
    // How a workbook spells what XML cannot hold.
    return text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
  }
}

interface Lookups {
  strings: SharedStrings;
  formats: readonly (NumberFormat | undefined)[];
  maxRowSize: number;
}

function cellOf(text: string, { t: type = "n", s: style = "0" }: Record<string, string>, lookups: Lookups): Cell {
  if (type === "inlineStr") return text;
  if (text === "") return null;
  if (type === "s") return lookups.strings.at(Number(text));
  if (type === "b") return text === "1" || text === "true";
  if (type !== "n" || !Number.isFinite(Number(text))) return text;
  if (/^\d{16,}$/.test(text) && String(Number(text)) !== text) return text;
  return lookups.formats[Number(style)]?.(Number(text)) ?? Number(text);
}

function columnIn(reference: string): number {
  let column = 0;
  for (const letter of reference.replace(/\d+$/, "")) column = column * 26 + parseInt(letter, 36) - 9;
  return column - 1;
}

export async function* worksheetRows(
  archive: WorkbookArchive,
  part: string,
  lookups: Lookups,
): AsyncGenerator<SheetRow[]> {
  const max = lookups.maxRowSize;
  const text = new CellText(max);
  const finished: SheetRow[] = [];
  let row: SheetRow = { number: 0, cells: [] };
  let cell: Record<string, string> = {};
  let column = -1;
  let size = 0;

  function endCell(): void {
    const value = cellOf(text.take(), cell, lookups);
    if (value === null) return;
    if (!(column < MAX_COLUMNS)) throw tooLarge({ reason: "too_many_columns", params: { max: MAX_COLUMNS } });
    if (typeof value === "string" && (size += value.length) > max) {
      throw tooLarge({ row: row.number, reason: "row_too_large", params: { max } });
    }
    row.cells[column] = value;
  }

  const chunks = archive.scan(part, {
    open(name, attributes) {
      text.open(name);
      if (name === "row") {
        row = { number: Number(attributes().r) || row.number + 1, cells: [] };
        [column, size] = [-1, 0];
      } else if (name === "c") {
        cell = attributes();
        column = cell.r ? columnIn(cell.r) : column + 1;
      }
    },
    text: (piece) => text.add(piece),
    close(name) {
      text.close(name);
      if (name === "c") endCell();
      else if (name === "row") finished.push(row);
    },
  });
  for await (const _ of chunks) yield finished.splice(0);
}
