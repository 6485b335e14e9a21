import { pipeline } from "node:stream";
import { CsvError, type Options, parse } from "csv-parse";
import { parse as parseWhole } from "csv-parse/sync";
import { invalid, tooLarge } from "../../../domain/errors/failure.ts";
import type { Cell } from "../../../domain/sheets/cell.ts";
import type { SheetRow } from "../../../domain/sheets/find-header.ts";
import { unguardFormula } from "../../../domain/sheets/formula-guard.ts";
import type { Source, Upload } from "./source.ts";
import { textOf } from "./text-file.ts";

/** In order of preference: a comma is the one most likely to be part of a value. */
const SEPARATORS = ["\t", ";", ",", "|"];
const SEPARATOR_LINE = /^"?sep=(.)"?[,;\t]*(?:\r\n?|\n)/i;
const LENIENT: Options = { record_delimiter: ["\r\n", "\n", "\r"], relax_column_count: true, relax_quotes: true };
const SNIFFED_ROWS = 50;
const BATCH = 500;

function firstRows(start: string, delimiter: string): string[][] {
  return parseWhole(start, {
    ...LENIENT,
    delimiter,
    to: SNIFFED_ROWS,
    skip_empty_lines: true,
    skip_records_with_error: true,
  });
}

/** How many rows a separator splits into the same number of cells. */
function scoreOf(rows: string[][]): number {
  const widths = rows.map(({ length }) => length).filter((width) => width > 1);
  const agreeing = Math.max(0, ...widths.map((width) => widths.filter((other) => other === width).length));
  if ((rows[0]?.length ?? 0) > 1) return agreeing + 0.5;
  // Either a title stands above the headings, or this is a single column with some marks in its values.
  const hasHeadings = rows.some((row) => row.length > 1 && row.every((cell) => !/^\s*-?[\d.]+\s*$/.test(cell)));
  return hasHeadings && agreeing > 1 && agreeing * 2 >= rows.length ? agreeing : 0;
}

function sniffSeparator(start: string, usual: string): string {
  const scored = SEPARATORS.map((separator) => ({ separator, score: scoreOf(firstRows(start, separator)) }));
  const best = scored.reduce((a, b) => (b.score > a.score ? b : a));
  if (best.score > 0) return best.separator;
  // A single column of numbers with bare commas comes from a program that separates with semicolons.
  return usual === "," && /^-?[\d.]+,\d+$/m.test(start) ? ";" : usual;
}

/** CSV and TSV. `start` is the beginning of the text. */
export function delimitedSource({ path, options, limits }: Upload, encoding: string, start: string): Source {
  const declared = SEPARATOR_LINE.exec(start);
  const body = start.slice(declared?.[0].length);
  const separator = options.separator ?? declared?.[1] ?? sniffSeparator(body, options.format === "tsv" ? "\t" : ",");
  const first = firstRows(body, separator).find(({ length }) => length > 1) ?? [];
  const isPadded = separator !== "\t" && first.length > 1 && first.slice(1).every((cell) => cell.startsWith(" "));
  const dialect: Options = { ...LENIENT, delimiter: separator, ltrim: isPadded };
  // As in PostgreSQL, `""` is empty text and nothing is null; but not from a program that quotes whatever it writes.
  const quotesMatter = !body.startsWith('"');

  function cellsOf(record: string[], raw: string): Cell[] {
    const hasEmptyText = quotesMatter && raw.includes('""') && record.includes("");
    const [quoted] = hasEmptyText ? parseWhole(raw, { ...dialect, cast: (_, { quoting }) => quoting }) : [];
    return record.map((text, at) => (text === "" && !quoted?.[at] ? null : unguardFormula(text)));
  }

  async function* rows(): AsyncGenerator<SheetRow[]> {
    const max = limits.maxBodyBytes;
    const parser = parse({ ...dialect, raw: true, max_record_size: max });
    // A failure on either side destroys the parser, and so surfaces in the loop.
    pipeline(textOf(path, encoding), parser, () => {});
    let batch: SheetRow[] = [];
    let size = 0;
    let number = 0;
    try {
      for await (const { record, raw } of parser as AsyncIterable<{ record: string[]; raw: string }>) {
        const isFence = record.length === 1 && /^```\w*\s*$/.test(raw);
        if ((++number === 1 && declared) || isFence) continue;
        size += raw.length;
        if (batch.push({ number, cells: cellsOf(record, raw) }) < BATCH && size < max) continue;
        yield batch;
        [batch, size] = [[], 0];
      }
    } catch (error) {
      if (!(error instanceof CsvError)) throw error;
      const row = Number(error.records) + 1;
      if (error.code === "CSV_MAX_RECORD_SIZE") throw tooLarge({ row, reason: "row_too_large", params: { max } });
      throw invalid({ row, reason: "unclosed_quote" });
    }
    yield batch;
  }

  return { layout: { format: separator === "\t" ? "tsv" : "csv", encoding, separator }, rows };
}
