import { FILE_FORMATS, type FileFormat } from "../wire/files.ts";

/** By the end of a file's name. Undefined leaves it to the content. */
export function formatOf(fileName: string): FileFormat | undefined {
  const name = fileName.toLowerCase().replace(/\.ndjson$/, ".jsonl");
  return FILE_FORMATS.find((format) => name.endsWith(`.${format}`));
}
