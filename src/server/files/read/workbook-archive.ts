import { crc32 } from "node:zlib";
import { Parser } from "saxen";
import { type Entry, openPromise, type ZipFile } from "yauzl";
import { Failure, invalid, tooLarge } from "../../../domain/errors/failure.ts";
import type { Upload } from "./source.ts";

const MAX_ENTRIES = 10_000;
const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** Names come without their prefix, which differs between the programs that write workbooks. */
export interface XmlHandlers {
  open?(name: string, attributes: () => Record<string, string>): void;
  text?(text: string): void;
  close?(name: string): void;
}

// The parser's own decoder breaks characters past U+FFFF.
export function decodeEntities(text: string): string {
  return text.replace(/&(?:#(x?[\da-f]+)|(amp|lt|gt|quot|apos));/gi, (whole, code?: string, name?: string) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name ?? ""] ?? whole),
  );
}

function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

/** Trouble with our own disk is not the file's fault. */
function asDamage(error: unknown): unknown {
  const isOurs = error instanceof Failure || (error instanceof Error && "syscall" in error);
  return isOurs ? error : invalid({ reason: "damaged_workbook" });
}

/** The XML parts of an xlsx file. */
export class WorkbookArchive {
  readonly #zip: ZipFile;
  readonly #entries = new Map<string, Entry>();
  readonly #maxText: number;

  private constructor(zip: ZipFile, maxText: number) {
    this.#zip = zip;
    this.#maxText = maxText;
  }

  /** Adds up the sizes that the directory declares, so nothing is unpacked to refuse; yauzl holds each part to its. */
  static async open({ path, limits }: Upload): Promise<WorkbookArchive> {
    let zip: ZipFile | undefined;
    try {
      zip = await openPromise(path, { autoClose: false, validateEntrySizes: true });
      if (zip.entryCount > MAX_ENTRIES) throw invalid({ reason: "damaged_workbook" });
      const archive = new WorkbookArchive(zip, limits.maxBodyBytes);
      const max = limits.maxUnpackedBytes;
      let size = 0;
      for await (const entry of zip.eachEntry()) {
        if ((size += entry.uncompressedSize) > max) throw tooLarge({ reason: "unpacks_too_large", params: { max } });
        archive.#entries.set(entry.fileName.toLowerCase(), entry);
      }
      return archive;
    } catch (error) {
      zip?.close();
      throw asDamage(error);
    }
  }

  /** Pauses after each chunk, so that the caller can pass on what its handlers have gathered. */
  async *scan(part: string, handlers: XmlHandlers): AsyncGenerator<void> {
    const entry = this.#entries.get(part.toLowerCase());
    if (!entry) throw invalid({ reason: "damaged_workbook" });
    let unbroken = 0;
    const parser = new Parser()
      .on("openTag", (name, attributes) => {
        unbroken = 0;
        handlers.open?.(localName(name), attributes);
      })
      .on("text", (text) => handlers.text?.(decodeEntities(text.replace(/\r\n?/g, "\n"))))
      .on("cdata", (text) => handlers.text?.(text))
      .on("closeTag", (name) => handlers.close?.(localName(name)));
    const decoder = new TextDecoder("utf-8", { fatal: true });
    let checksum = 0;
    try {
      for await (const chunk of (await this.#zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
        const max = this.#maxText;
        if ((unbroken += chunk.length) > max) throw tooLarge({ reason: "row_too_large", params: { max } });
        checksum = crc32(chunk, checksum);
        parser.write(decoder.decode(chunk, { stream: true }));
        yield;
      }
      parser.end();
    } catch (error) {
      throw asDamage(error);
    }
    if (checksum !== entry.crc32) throw invalid({ reason: "damaged_workbook" });
  }

  async read(part: string, handlers: XmlHandlers): Promise<void> {
    for await (const _ of this.scan(part, handlers));
  }

  close(): void {
    this.#zip.close();
  }
}
