export interface FileReasonParams {
  // The file as a whole
  file_too_large: { max: number };
  unpacks_too_large: { max: number };
  empty_file: undefined;
  unsupported_file: undefined;
  old_workbook: undefined;
  damaged_workbook: undefined;
  sheet_not_found: { sheets: string[] };
  /** `sample` is the first line that is not ASCII, one character for each byte. */
  ambiguous_encoding: { line: number; sample: string };
  wrong_encoding: { line: number; encoding: string };
  unclosed_quote: undefined;
  broken_json: undefined;
  row_too_large: { max: number };
  too_many_columns: { max: number };
  import_cancelled: undefined;

  // Columns
  unknown_column: undefined;
  column_not_in_file: undefined;
  mapped_twice: undefined;
  nothing_mapped: undefined;
  unusable_key: undefined;
  ambiguous_number: undefined;
  ambiguous_date: undefined;
  ambiguous_totals: undefined;

  // Rows and cells
  extra_cells: undefined;
  repeated_key: undefined;
  unreadable_date: undefined;
  unreadable_time: undefined;
  ambiguous_time: { timeZone: string };
  too_precise: undefined;
  several_related: { collection: string };

  // Export
  too_many_for_workbook: { max: number };
  too_long_for_workbook: { max: number };
}
