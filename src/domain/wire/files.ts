import type { FieldTypeName } from "../collection.ts";
import type { Problem } from "../errors/problem.ts";

export const FILE_FORMATS = ["csv", "tsv", "json", "jsonl", "xlsx"] as const;
export type FileFormat = (typeof FILE_FORMATS)[number];

export const DATE_ORDERS = ["dmy", "mdy", "ymd"] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export const DECIMAL_MARKS = [".", ","] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

/** With this in `Accept`, an import answers in lines: `{progress}` while it runs, then `{data}` or `{error}`. */
export const PROGRESS_TYPE = "application/x-ndjson";

/** How to find the table in a file. What is left out is worked out from the file. */
export interface LayoutOptions {
  format?: FileFormat;
  encoding?: string;
  separator?: string;
  sheet?: string;
  /** 0 for a file without headings. */
  headerRow?: number;
  totalsRow?: "skip" | "keep";
}

/** Where a column goes. */
export interface ColumnTarget {
  /** A field's name, or `id`. */
  field: string;
  /** For a relation: the field of the related collection that the cells hold. Default: `id`. */
  match?: string;
  /** For a localized field: the language of the cells. */
  locale?: string;
  /** These three describe the field to make in a new collection. */
  type?: FieldTypeName;
  label?: string;
  to?: string;
}

/** The parameters of `POST /api/import/<slug>`. */
export interface ImportOptions extends LayoutOptions {
  create?: boolean;
  /** Of the collection that `create` makes. */
  label?: string;
  /** By heading. Null leaves a column out; one that is not named goes where its heading says. */
  columns?: Record<string, ColumnTarget | null>;
  /** Rows that have the same value in this field are updated. Default: `id`. */
  key?: string;
  locale?: string;
  decimal?: DecimalMark;
  dateOrder?: DateOrder;
  timeZone?: string;
  skipBadRows?: boolean;
  dryRun?: boolean;
}

/** How a file was read. */
export interface FileLayout {
  format: FileFormat;
  encoding?: string;
  separator?: string;
  sheet?: string;
  sheets?: string[];
  headerRow?: number;
  /** The last row, if it looks like a sum of the others. */
  totals?: { row: number; value: string };
}

/** A cell that can be read in several ways, which nothing in the file decides between. */
export interface Doubt<Way extends string, Reading> {
  row: number;
  value: string;
  readings: Partial<Record<Way, Reading>>;
}

export interface ColumnPreview {
  header: string;
  samples: string[];
  /** The narrowest type that holds every cell. */
  type: FieldTypeName;
  /** Null for a column that is left out, and missing where no field goes by this heading. */
  target?: ColumnTarget | null;
  numberDoubt?: Doubt<DecimalMark, number>;
  dateDoubt?: Doubt<DateOrder, string>;
  /** Some cell holds a time of day without an offset. */
  hasLocalTimes: boolean;
}

/** The answer to `preview=true`, which reads the whole file and writes nothing. */
export interface ImportPreview {
  layout: FileLayout;
  rows: number;
  columns: ColumnPreview[];
}

export interface ImportProgress {
  /** Once `committing`, an import can no longer be cancelled. */
  stage: "reading" | "writing" | "committing";
  rows: number;
  total?: number;
}

export interface ImportResult {
  collection: string;
  dryRun: boolean;
  rows: number;
  created: number;
  updated: number;
  unchanged: number;
  skipped: number;
  /** Why the first of the skipped rows were skipped. */
  problems: Problem[];
  layout: FileLayout;
  /** In which times without an offset were read. */
  timeZone: string;
  columns: { header: string; field: string | null; type?: FieldTypeName | "id" }[];
}
