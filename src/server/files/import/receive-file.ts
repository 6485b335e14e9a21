import { mkdtemp, open, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { badRequest, tooLarge } from "../../../domain/errors/failure.ts";

export interface ReceivedFile {
  path: string;
  /** The private folder that holds it. */
  scratch: string;
  remove(): Promise<void>;
}

/** An import reads its file more than once, and must not hold a transaction open while a slow upload arrives. */
export async function receiveFile(body: Readable, declaredSize: number, max: number): Promise<ReceivedFile> {
  const refusal = tooLarge({ reason: "file_too_large", params: { max } });
  if (declaredSize > max) throw refusal;
  const scratch = await mkdtemp(join(tmpdir(), "dragoman-import-"));
  const path = join(scratch, "file");
  const remove = (): Promise<void> => rm(scratch, { recursive: true, force: true });
  try {
    const file = await open(path, "w");
    try {
      let size = 0;
      // Left open, so that a refusal can still be sent.
      for await (const chunk of body.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
        if ((size += chunk.length) > max) throw refusal;
        await file.appendFile(chunk);
      }
    } finally {
      await file.close();
    }
    return { path, scratch, remove };
  } catch (error) {
    await remove();
    throw error instanceof Error && "code" in error && error.code === "ECONNRESET"
      ? badRequest({ reason: "import_cancelled" })
      : error;
  }
}
