import { invalid, tooLarge } from "../../../domain/errors/failure.ts";
import { isBlank } from "../../../domain/sheets/cell.ts";
import { distinctHeaders, findHeader, type SheetRow, totalsWordIn } from "../../../domain/sheets/find-header.ts";
import type { FileLayout, LayoutOptions } from "../../../domain/wire/files.ts";
import { MAX_COLUMNS, type Source } from "./source.ts";

const SEARCHED_ROWS = 30;

/** The table within a file: its headings, and the rows of data below them. */
export interface Table {
  layout: FileLayout;
  /** Strings are meant as strings, and a missing cell is not an empty one. */
  typed: boolean;
  /** Complete once the rows have been read to their end, as is `layout.totals`. */
  headers(): string[];
  rows(): AsyncIterable<SheetRow[]>;
}

function isFilled({ cells }: SheetRow): boolean {
  return !cells.every(isBlank);
}

async function headerIn(source: Source, headerRow: number | undefined): Promise<SheetRow> {
  const first: SheetRow[] = [];
  for await (const rows of source.rows()) {
    first.push(...rows.filter((row) => isFilled(row) && row.number >= (headerRow ?? 0)));
    if (first.length >= SEARCHED_ROWS) break;
  }
  const header = headerRow === undefined ? findHeader(first.slice(0, SEARCHED_ROWS)) : first[0];
  if (!header) throw invalid({ reason: "empty_file" });
  if (header.cells.length > MAX_COLUMNS) throw tooLarge({ reason: "too_many_columns", params: { max: MAX_COLUMNS } });
  return headerRow === 0 ? { number: 0, cells: header.cells.map(() => null) } : header;
}

export async function findTable(source: Source, { headerRow, totalsRow }: LayoutOptions): Promise<Table> {
  const { keys } = source;
  if (keys)
    return { layout: source.layout, typed: true, headers: () => distinctHeaders(keys), rows: () => source.rows() };

  const header = await headerIn(source, headerRow);
  const layout: FileLayout = { ...source.layout, headerRow: header.number };

  async function* rows(): AsyncGenerator<SheetRow[]> {
    // Held back, since only the last row can be the total.
    let last: SheetRow[] = [];
    for await (const batch of source.rows()) {
      const data = batch.filter((row) => row.number > header.number && isFilled(row));
      // A workbook's cells cannot slip sideways, so one beyond the headings is in a column that has none.
      for (const { cells } of layout.format === "xlsx" ? data : []) {
        header.cells.length = Math.max(header.cells.length, cells.length);
      }
      data.unshift(...last);
      last = data.splice(-1);
      yield data;
    }
    const [row] = last;
    const value = row && totalsWordIn(row);
    if (value) layout.totals = { row: row.number, value };
    if (!value || totalsRow === "keep") yield last;
  }

  return { layout, typed: false, headers: () => distinctHeaders(header.cells), rows };
}
