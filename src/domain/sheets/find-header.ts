import { type Cell, cellText, isBlank } from "./cell.ts";

export interface SheetRow {
  /** From 1, with empty rows counted. */
  number: number;
  cells: Cell[];
}

const TOTAL_WORDS =
  /^(?:(?:grand |sub)?total(?:s|e|t| general)?|sum|summe|gesamt(?:summe|ergebnis)?|somme|suma|summa|totaal|razem|toplam|итого|всего|المجموع|الإجمالي|合计|总计|合計|総計|합계) ?:?$/i;

function widthOf({ cells }: SheetRow): number {
  return cells.filter((cell) => !isBlank(cell)).length;
}

function holdsFigures({ cells }: SheetRow): boolean {
  return cells.some((cell) => /^[-+]?\d[\d.,/: -]*$/.test(cellText(cell).trim()));
}

/** Among the first rows that are not empty, the one with the headings. Titles and notes are narrower than a table. */
export function findHeader(rows: readonly SheetRow[]): SheetRow | undefined {
  const width = Math.max(...rows.map(widthOf));
  const firstFull = rows.findIndex((row) => widthOf(row) === width);
  const follows = (at: number): boolean => rows[at - 1]?.number === (rows[at]?.number ?? 0) - 1;
  // An empty row above a full row of words ends the notes, however wide they are.
  const full = rows[firstFull];
  if (full && !follows(firstFull) && !holdsFigures(full)) return full;
  const at = rows.findIndex((row) => widthOf(row) > width / 2);
  const wide = rows[at];
  // Then the narrow row above it was no title, but headings with gaps.
  return wide && follows(at) && holdsFigures(wide) ? rows[at - 1] : wide;
}

/** The word with which a row calls itself the total. */
export function totalsWordIn(row: SheetRow): string | undefined {
  const first = cellText(row.cells.find((cell) => !isBlank(cell))).trim();
  return TOTAL_WORDS.test(first) && holdsFigures(row) ? first : undefined;
}

/** `A` to `Z`, then `AA`. */
export function columnLetters(index: number): string {
  return (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : "") + String.fromCodePoint(65 + (index % 26));
}

/** Headings by which columns can be told apart: an empty one is its letter, and a repeated one is numbered. */
export function distinctHeaders(cells: readonly Cell[]): string[] {
  const taken = new Set<string>();
  return Array.from(cells, (cell, at) => {
    const stem =
      cellText(cell)
        .normalize()
        .replace(/[\s\0]+/g, " ")
        .trim() || `(${columnLetters(at)})`;
    let header = stem;
    for (let count = 2; taken.has(header); count++) header = `${stem} (${count})`;
    taken.add(header);
    return header;
  });
}
