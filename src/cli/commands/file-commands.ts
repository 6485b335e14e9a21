import type { Command } from "../command.ts";

const format = { type: "string", help: "csv, tsv, json, jsonl or xlsx; by default, from the file" } as const;

export const FILE_COMMANDS: Record<string, Command> = {
  import: {
    operands: ["<collection>", "<file>"],
    help: "Add or update rows from a CSV, TSV, JSON, JSON Lines or xlsx file; - is standard input",
    options: {
      create: { type: "boolean", help: "Make the collection from the file" },
      label: { type: "string", help: "What people see the new collection called" },
      key: { type: "string", help: "Update the rows that match in this unique field, not in id" },
      columns: { type: "string", help: 'Where columns go, as JSON: {"Heading": "field", "Other": null}' },
      "skip-bad-rows": { type: "boolean", help: "Import the good rows even if some are bad" },
      "dry-run": { type: "boolean", help: "Check everything and write nothing" },
      locale: { type: "string", help: "The locale in which the file was written, such as de" },
      decimal: { type: "string", help: "The decimal mark: . or ," },
      "date-order": { type: "string", help: "dmy, mdy or ymd" },
      "time-zone": { type: "string", help: "Of times without an offset; by default, the workspace's" },
      format,
      encoding: { type: "string", help: "Such as windows-1252, for a file that is not Unicode" },
      separator: { type: "string", help: "One character, or tab" },
      sheet: { type: "string", help: "The workbook's sheet; by default, the first with a table" },
      "header-row": { type: "string", help: "The row with the headings; 0 if there is none" },
      "totals-row": { type: "string", help: "skip or keep a last row that looks like a total" },
    },
    load: () => import("./import.ts"),
  },
  export: {
    operands: ["<collection>", "[file]"],
    help: "Write a collection's rows to a file, or print them",
    options: {
      format,
      filter: { type: "string", help: "Only rows that match this filter, as JSON" },
      q: { type: "string", help: "Only rows that this search finds" },
      sort: { type: "string", help: "Such as -price,name" },
      fields: { type: "string", help: "The columns, such as title,author.name" },
      locale: { type: "string", help: "One language of localized fields; by default, all" },
      decimal: { type: "string", help: "With a comma, CSV is separated by semicolons" },
      separator: { type: "string", help: "One character, or tab" },
    },
    load: () => import("./export.ts"),
  },
};
