import { open } from "node:fs/promises";
import { invalid } from "../../../domain/errors/failure.ts";
import { delimitedSource } from "./delimited.ts";
import { jsonSource } from "./json.ts";
import type { Source, Upload } from "./source.ts";
import { encodingOf } from "./text-file.ts";
import { workbookSource } from "./workbook.ts";

const HEAD_BYTES = 64 * 1024;
/** Also behind a comment or a code fence, to be refused as JSON and not misread as CSV. */
const JSON_START = /^\s*(?:(?:```|\/\/|#).*[\r\n]\s*)?(?:\{\s*"|\[\s*[{\]])/;

async function headOf(path: string): Promise<Buffer> {
  const file = await open(path);
  try {
    const { buffer, bytesRead } = await file.read(Buffer.alloc(HEAD_BYTES));
    return buffer.subarray(0, bytesRead);
  } finally {
    await file.close();
  }
}

/** What a file's first bytes prove counts for more than what it is called. */
export async function openSource(upload: Upload): Promise<Source> {
  const { format } = upload.options;
  const head = await headOf(upload.path);
  const signature = head.toString("hex", 0, 4);
  if (signature === "504b0304") return workbookSource(upload);
  if (signature === "d0cf11e0") throw invalid({ reason: "old_workbook" });
  if (head.length === 0) throw invalid({ reason: "empty_file" });
  if (format === "xlsx") throw invalid({ reason: "damaged_workbook" });
  // PDF, PNG, JPEG, gzip and SQLite.
  if (/^(?:25504446|89504e47|ffd8ff|1f8b|53514c69)/.test(signature)) throw invalid({ reason: "unsupported_file" });

  const encoding = await encodingOf(upload, head);
  const start = new TextDecoder(encoding).decode(head);
  if (/^\s*<(?:\?xml|!doctype|html|table)/i.test(start)) throw invalid({ reason: "unsupported_file" });
  const isJson = format ? format === "json" || format === "jsonl" : JSON_START.test(start);
  return (isJson ? jsonSource : delimitedSource)(upload, encoding, start);
}
