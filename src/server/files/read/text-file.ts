import { isUtf8 } from "node:buffer";
import { createReadStream } from "node:fs";
import { markedCharset } from "../../../domain/catalogs/decode-text.ts";
import { invalid } from "../../../domain/errors/failure.ts";
import { codePageOf } from "../../../domain/sheets/locale-habits.ts";
import type { Upload } from "./source.ts";

const SAMPLE_BYTES = 120;

function bytesOf(path: string): AsyncIterable<Buffer> {
  return createReadStream(path);
}

function countLines(text: string): number {
  return text.split("\n").length - 1;
}

async function isValid(path: string, encoding: string): Promise<boolean> {
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    for await (const chunk of bytesOf(path)) decoder.decode(chunk, { stream: true });
    decoder.decode();
    return true;
  } catch (error) {
    if (error instanceof TypeError) return false;
    throw error;
  }
}

async function firstBadLine(path: string, encoding: string): Promise<number> {
  let line = 1;
  for await (const text of textOf(path, encoding)) {
    const at = text.indexOf("\ufffd");
    line += countLines(at < 0 ? text : text.slice(0, at));
    if (at >= 0) break;
  }
  return line;
}

/** The text around the first byte that is not ASCII, from the start of a line or a cell. */
async function firstForeignBytes(path: string): Promise<{ sample: string; isUtf8: boolean }> {
  for await (const chunk of bytesOf(path)) {
    const text = chunk.toString("latin1");
    const at = text.search(/[\x80-\xff]/);
    if (at < 0) continue;
    const before = /[^\r\n,;\t"]*$/.exec(text.slice(Math.max(0, at - 20), at))?.[0] ?? "";
    const [rest = ""] = text.slice(at).split(/[\r\n]/, 1);
    return {
      sample: (before + rest).slice(0, SAMPLE_BYTES),
      isUtf8: rest.length > 3 && isUtf8(Buffer.from(rest, "latin1")),
    };
  }
  return { sample: "", isUtf8: false };
}

/** By its mark, else as the caller says, else UTF-8, else the code page of the caller's locale. It is never guessed. */
export async function encodingOf({ path, options }: Upload, head: Uint8Array): Promise<string> {
  const stated = markedCharset(head) ?? options.encoding;
  let encoding = stated ?? "utf-8";
  if (await isValid(path, encoding)) return encoding;
  const foreign = stated ? undefined : await firstForeignBytes(path);
  // A file that starts as UTF-8 is damaged further on, and a code page would turn its good part into junk.
  if (foreign && !foreign.isUtf8) {
    if (!options.locale) {
      const params = { line: await firstBadLine(path, encoding), sample: foreign.sample };
      throw invalid({ reason: "ambiguous_encoding", params });
    }
    encoding = codePageOf(options.locale);
    if (await isValid(path, encoding)) return encoding;
  }
  throw invalid({ reason: "wrong_encoding", params: { line: await firstBadLine(path, encoding), encoding } });
}

export async function* textOf(path: string, encoding: string): AsyncGenerator<string> {
  const decoder = new TextDecoder(encoding);
  for await (const chunk of bytesOf(path)) yield decoder.decode(chunk, { stream: true });
  yield decoder.decode();
}
