import type { FileReasonParams } from "../../domain/errors/file-reasons.ts";
import type { Sentences } from "../../domain/errors/problem.ts";

export const FILE_SENTENCES: Sentences<FileReasonParams> = {
  file_too_large: ({ max }) => `The file is larger than the limit of ${max} bytes.`,
  unpacks_too_large: ({ max }) => `The workbook unpacks to more than the limit of ${max} bytes.`,
  empty_file: () => "The file holds no table.",
  unsupported_file: () => "This is not a CSV, TSV, JSON, JSON Lines or xlsx file.",
  old_workbook: () => "This is an old .xls workbook, or one with a password. Save it as .xlsx without a password.",
  damaged_workbook: () => "This is not an xlsx workbook, or it is damaged.",
  sheet_not_found: ({ sheets }) => `The workbook has no such sheet. It has: ${sheets.join(", ")}.`,
  ambiguous_encoding: ({ line }) =>
    `Line ${line} is not UTF-8, and the file does not say what it is. Give an encoding, such as windows-1252, or the locale in which it was saved.`,
  wrong_encoding: ({ line, encoding }) => `Line ${line} is not valid ${encoding}.`,
  unclosed_quote: () => "A quotation mark opens a cell here and never closes.",
  broken_json: () => "This is not valid JSON. Expected a list of objects, or one object a line.",
  row_too_large: ({ max }) => `The row is larger than the limit of ${max} bytes. A quotation mark may be unclosed.`,
  too_many_columns: ({ max }) => `The file has more than ${max} columns.`,
  import_cancelled: () => "The import was cancelled, and nothing was written.",

  unknown_column: () => "No field goes by this heading. Map the column in columns, or leave it out with null.",
  column_not_in_file: () => "The file has no column with this heading.",
  mapped_twice: () => "Another column already goes to this field.",
  nothing_mapped: () => "No column of the file goes to a field.",
  unusable_key: () => "The key must be id or a unique field, and a column must go to it.",
  ambiguous_number: () => "The mark could be a decimal or a thousands mark. Give decimal (. or ,) or a locale.",
  ambiguous_date: () => "The order of day, month and year is unclear. Give dateOrder (dmy, mdy or ymd) or a locale.",
  ambiguous_totals: () => "The last row looks like a total. Give totalsRow (skip or keep).",

  extra_cells: () => "The row has more cells than there are headings. A separator in a value may need quotes.",
  repeated_key: () => "An earlier row of the file has the same value.",
  unreadable_date: () => "Expected a date that exists, such as 2024-03-25, without a time of day.",
  unreadable_time: () => "Expected a date and a time, such as 2024-03-25 14:30.",
  ambiguous_time: ({ timeZone }) => `Clocks in ${timeZone} skipped or repeated this time. Add an offset to it.`,
  too_precise: () => "The number has more digits than can be stored. Use a text field.",
  several_related: ({ collection }) => `Several rows of "${collection}" have this value.`,

  too_many_for_workbook: ({ max }) => `A sheet holds at most ${max} rows. Narrow the filter, or export CSV.`,
  too_long_for_workbook: ({ max }) => `A workbook's cell holds at most ${max} characters. Export CSV or JSON.`,
};
