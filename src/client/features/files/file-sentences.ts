import { t } from "@lingui/core/macro";
import type { FileReasonParams } from "../../../domain/errors/file-reasons.ts";
import type { Sentences } from "../../../domain/errors/problem.ts";
import { getFormats } from "../../i18n/use-formats.ts";

function sized(sentence: (size: string) => string): (params: { max: number }) => string {
  return ({ max }) => sentence(getFormats().bytes(max));
}

function counted(sentence: (limit: string) => string): (params: { max: number }) => string {
  return ({ max }) => sentence(getFormats().number(max));
}

export const FILE_SENTENCES: Sentences<FileReasonParams> = {
  file_too_large: sized((size) => t`The file is larger than the limit of ${size}. Split it into several files.`),
  unpacks_too_large: sized((size) => t`The workbook unpacks to more than the limit of ${size}. Save it as CSV.`),
  empty_file: () => t`There is no table in this file.`,
  unsupported_file: () => t`This kind of file can’t be imported. Use Excel (.xlsx), CSV, TSV, JSON or JSON Lines.`,
  old_workbook: () =>
    t`This workbook is in the old .xls format or has a password. Save it as .xlsx without a password.`,
  damaged_workbook: () => t`This file is not an Excel workbook, or it is damaged.`,
  sheet_not_found: () => t`The workbook has no such sheet.`,
  ambiguous_encoding: () => t`The file does not say how its letters are encoded.`,
  wrong_encoding: ({ line }) => t`The letters on line ${line} can’t be read. Save the file again as UTF-8.`,
  unclosed_quote: () => t`A quotation mark opens a cell here and never closes.`,
  broken_json: () => t`This is not valid JSON. The file must hold a list of objects, or one object on each line.`,
  row_too_large: sized((size) => t`The row is larger than the limit of ${size}. A quotation mark may be unclosed.`),
  too_many_columns: counted((limit) => t`The file has too many columns. The limit is ${limit}.`),
  import_cancelled: () => t`The import was cancelled. Nothing was changed.`,

  unknown_column: () => t`Choose a field for this column, or leave it out.`,
  column_not_in_file: () => t`The file has no such column.`,
  mapped_twice: () => t`Another column already goes to this field.`,
  nothing_mapped: () => t`Choose a field for at least one column.`,
  unusable_key: () => t`Existing rows can only be found by their ID or by a unique field.`,
  ambiguous_number: () => t`This number can be read in two ways.`,
  ambiguous_date: () => t`This date can be read in more than one way.`,
  ambiguous_totals: () => t`The last row looks like a total.`,

  extra_cells: () => t`The row has more cells than there are headings.`,
  repeated_key: () => t`An earlier row of the file has the same value.`,
  unreadable_date: () => t`This is not a date, or it also has a time of day.`,
  unreadable_time: () => t`This is not a date and time.`,
  ambiguous_time: () => t`The clocks changed that night, so this time is unclear. Add an offset, such as +01:00.`,
  too_precise: () => t`This number has more digits than can be stored. Import the column as text.`,
  several_related: ({ collection }) => t`Several rows of ${collection} have this value.`,

  too_many_for_workbook: counted(
    (limit) => t`There are too many rows for Excel, whose limit is ${limit}. Filter them, or export CSV.`,
  ),
  too_long_for_workbook: counted(
    (limit) => t`This text is too long for Excel, whose limit is ${limit}. Export CSV or JSON.`,
  ),
};
