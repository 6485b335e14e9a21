import { PassThrough, Readable } from "node:stream";
import { type ImportProgress, PROGRESS_TYPE } from "../../../domain/wire/files.ts";
import type { Core } from "../../core.ts";
import type { ApiContext } from "../../http/api-env.ts";
import { importFile, previewFile, requireImporter } from "./import-file.ts";
import { parseImportOptions } from "./import-options.ts";
import { receiveFile } from "./receive-file.ts";

const PROGRESS_EVERY_MS = 200;

/** Closing the connection cancels the import. */
export async function importResponse(core: Core, c: ApiContext, slug: string): Promise<Response> {
  const { incoming, outgoing } = c.env;
  const { items, access, requestId } = c.var;
  const options = parseImportOptions(c.req.query());
  requireImporter(access, slug, options);
  const cancel = new AbortController();
  outgoing.once("close", () => cancel.abort());
  const file = await receiveFile(incoming, Number(incoming.headers["content-length"]), core.config.maxImportBytes);

  async function run(onProgress?: (progress: ImportProgress) => void): Promise<unknown> {
    const job = { core, items, slug, options, ...file, signal: cancel.signal, onProgress };
    try {
      return await (options.preview ? previewFile(job) : importFile(job));
    } finally {
      await file.remove();
    }
  }

  if (!c.req.header("accept")?.includes(PROGRESS_TYPE)) {
    const creates = options.create && !options.dryRun && !options.preview;
    return c.json<unknown>({ data: await run() }, creates ? 201 : 200);
  }

  const lines = new PassThrough();
  const send = (line: object): void => {
    if (lines.writable) lines.write(`${JSON.stringify(line)}\n`);
  };
  let last = { stage: "", at: 0 };
  void run((progress) => {
    if (progress.stage === last.stage && Date.now() - last.at < PROGRESS_EVERY_MS) return;
    last = { stage: progress.stage, at: Date.now() };
    send({ progress });
  })
    .then(
      (data) => send({ data }),
      (error: unknown) => send({ error: core.reportError(error, requestId), requestId }),
    )
    .finally(() => lines.end());
  const headers = { "content-type": PROGRESS_TYPE, "x-accel-buffering": "no" };
  return new Response(Readable.toWeb(lines) as ReadableStream, { headers });
}
