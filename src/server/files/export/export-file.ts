import { z } from "zod";
import { isRecord, type Json } from "../../../domain/collection.ts";
import { tooLarge } from "../../../domain/errors/failure.ts";
import { ALL_LOCALES } from "../../../domain/localized.ts";
import { DECIMAL_MARKS, FILE_FORMATS, type FileFormat } from "../../../domain/wire/files.ts";
import { parseInput } from "../../errors/parse-input.ts";
import { listQueryOf } from "../../items/item-routes.ts";
import type { Items } from "../../items/items.ts";
import { parseRowShape } from "../../items/row-shape.ts";
import { separator } from "../import/import-options.ts";
import { cellAt, columnsOf, type ExportColumn, type ExportTable, pagesOf } from "./export-table.ts";
import { spell, writeDelimited, writeJson, writeJsonLines } from "./write-text.ts";
import { MAX_CELL_LENGTH, MAX_SHEET_ROWS, writeWorkbook } from "./write-workbook.ts";

type Pages = () => AsyncIterable<Record<string, Json>[]>;

const exportOptions = z.object({
  format: z.enum(FILE_FORMATS).default("csv"),
  separator: separator.optional(),
  decimal: z.enum(DECIMAL_MARKS).default("."),
  locale: z.string().default(ALL_LOCALES),
});

const MEDIA_TYPES: Record<FileFormat, string> = {
  csv: "text/csv; charset=utf-8",
  tsv: "text/tab-separated-values; charset=utf-8",
  json: "application/json",
  jsonl: "application/x-ndjson",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
};

export interface ExportFile {
  name: string;
  mediaType: string;
  content(): AsyncIterable<string | Buffer>;
}

/** Gives each localized field a column for every language of the workspace, and for any other that a row holds. */
async function splitLanguages(
  columns: ExportColumn[],
  pages: Pages,
  locales: readonly string[],
): Promise<ExportColumn[]> {
  const found = new Map(
    columns.filter(({ attribute }) => attribute.localized).map((column) => [column, new Set(locales)]),
  );
  if (found.size === 0) return columns;
  for await (const rows of pages()) {
    for (const [column, tags] of found) {
      for (const tag of rows
        .map((row) => cellAt(row, column))
        .filter(isRecord)
        .flatMap((texts) => Object.keys(texts ?? {})))
        tags.add(tag);
    }
  }
  return columns.flatMap((column) => {
    const tags = found.get(column);
    return tags
      ? [...tags].map((tag) => ({ ...column, header: `${column.header}:${tag}`, path: [...column.path, tag] }))
      : column;
  });
}

/** Excel would call the file damaged, or cut it short. */
async function requireFitsSheet(table: ExportTable): Promise<void> {
  let row = 1;
  for await (const rows of table.rows()) {
    for (const cells of rows) {
      if (row++ > MAX_SHEET_ROWS) throw tooLarge({ reason: "too_many_for_workbook", params: { max: MAX_SHEET_ROWS } });
      const column = table.columns.find((each, at) => spell(cells[at], each).length > MAX_CELL_LENGTH)?.header;
      if (column) throw tooLarge({ row, column, reason: "too_long_for_workbook", params: { max: MAX_CELL_LENGTH } });
    }
  }
}

/** Takes the list's parameters. Whatever can be refused is refused here, before the first byte is sent. */
export async function exportFile(
  caller: Items,
  slug: string,
  parameters: Record<string, string | undefined>,
): Promise<ExportFile> {
  const { format, decimal, locale, ...options } = parseInput(exportOptions, parameters);
  const items = caller.inLocale(locale);
  const { access } = items;
  const collection = access.collection(slug);
  const query = listQueryOf(parameters);
  await items.list(slug, { ...query, limit: query.limit === undefined ? 0 : Math.min(query.limit, 0) });
  const shape = parseRowShape(access, collection, parameters);
  const pages: Pages = () => pagesOf(items, slug, query, shape);

  let columns = columnsOf(access, collection, shape);
  if (locale === ALL_LOCALES && format !== "json" && format !== "jsonl") {
    columns = await splitLanguages(columns, pages, [
      access.workspace.defaultLocale,
      ...access.workspace.settings.locales,
    ]);
  }
  const table: ExportTable = {
    name: slug,
    columns,
    async *rows() {
      for await (const rows of pages()) yield rows.map((row) => columns.map((column) => cellAt(row, column)));
    },
  };
  if (format === "xlsx") await requireFitsSheet(table);

  const writers: Record<FileFormat, ExportFile["content"]> = {
    csv: () => writeDelimited(table, options.separator ?? (decimal === "," ? ";" : ","), decimal),
    tsv: () => writeDelimited(table, "\t", decimal),
    json: () => writeJson(table),
    jsonl: () => writeJsonLines(table),
    xlsx: () => writeWorkbook(table),
  };
  return { name: `${slug}.${format}`, mediaType: MEDIA_TYPES[format], content: writers[format] };
}
