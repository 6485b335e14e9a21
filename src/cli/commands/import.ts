import { open } from "node:fs/promises";
import { Failure } from "../../domain/errors/failure.ts";
import { formatOf } from "../../domain/sheets/format-of.ts";
import type { ImportProgress, ImportResult } from "../../domain/wire/files.ts";
import { Access } from "../../server/access/access.ts";
import { SYSTEM } from "../../server/access/caller.ts";
import { withCore } from "../../server/core.ts";
import { inEnglish } from "../../server/errors/english.ts";
import { importFile, requireImporter } from "../../server/files/import/import-file.ts";
import { parseImportOptions } from "../../server/files/import/import-options.ts";
import { type ReceivedFile, receiveFile } from "../../server/files/import/receive-file.ts";
import { Items } from "../../server/items/items.ts";
import { OperatorError } from "../../server/operator-error.ts";
import type { Invocation } from "../command.ts";
import { routeParameters } from "./route-parameters.ts";

const CLEAR_LINE = "\r\x1b[K";

function showProgress({ stage, rows, total }: ImportProgress): void {
  process.stderr.write(`${CLEAR_LINE}${stage} ${rows}${total ? ` of ${total}` : ""} rows`);
}

/** The server's sentences name parameters, which here are flags. */
function withFlags(sentence: string): string {
  return sentence
    .replace(
      /Give (?:an )?(dateOrder|totalsRow|decimal|encoding)\b/,
      (_, name: string) => `Give --${name.replace(/[A-Z]/, "-$&").toLowerCase()}`,
    )
    .replace("column in columns", "column in --columns");
}

function showResult({ dryRun, created, updated, unchanged, skipped, problems, layout, columns }: ImportResult): void {
  for (const problem of problems) console.error(`Skipped ${inEnglish([problem])}`);
  if ((layout.sheets?.length ?? 0) > 1) console.log(`Read the sheet "${layout.sheet}". Choose another with --sheet.`);
  if ((layout.headerRow ?? 0) > 1) console.log(`Took the headings from row ${layout.headerRow}.`);
  for (const { header, field, type } of columns)
    console.log(`  ${header} -> ${field ? `${field} (${type})` : "left out"}`);
  const counts = `${created} created, ${updated} updated, ${unchanged} unchanged, ${skipped} skipped.`;
  console.log(dryRun ? `Dry run, nothing written: ${counts}` : counts);
}

async function receive(file: string, max: number): Promise<ReceivedFile> {
  if (file === "-") return receiveFile(process.stdin, 0, max);
  const handle = await open(file);
  try {
    return await receiveFile(handle.createReadStream({ autoClose: false }), (await handle.stat()).size, max);
  } finally {
    await handle.close();
  }
}

export async function run({ config, operands: [slug = "", file = ""], flags }: Invocation): Promise<void> {
  const options = { format: formatOf(file), ...parseImportOptions(routeParameters(flags)) };
  const result = await withCore(config, async (core) => {
    const items = new Items(core, Access.of(await core.store.current(), SYSTEM));
    requireImporter(items.access, slug, options);
    const received = await receive(file, config.maxImportBytes);
    const cancel = new AbortController();
    for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => cancel.abort());
    const onProgress = process.stderr.isTTY ? showProgress : undefined;
    try {
      return await importFile({ core, items, slug, options, ...received, signal: cancel.signal, onProgress });
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      throw new OperatorError(error.details.map((problem) => withFlags(inEnglish([problem]))).join("\n"));
    } finally {
      if (onProgress) process.stderr.write(CLEAR_LINE);
      await received.remove();
    }
  });
  showResult(result);
}
