import type { IncomingMessage } from "node:http";
import { badRequest, tooLarge } from "../../domain/errors/failure.ts";

/** Refuses a body past the limit as soon as that is known: from its declared length, or while it arrives. */
export function readBody(incoming: IncomingMessage, max: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const refuse = (): void => reject(tooLarge({ reason: "body_too_large", params: { max } }));
    const cutOff = (): void => reject(badRequest({ reason: "malformed_json" }));
    if (Number(incoming.headers["content-length"]) > max) return refuse();
    if (incoming.destroyed) return cutOff();
    const chunks: Buffer[] = [];
    let size = 0;
    const collect = (chunk: Buffer): void => {
      size += chunk.length;
      if (size <= max) return void chunks.push(chunk);
      incoming.off("data", collect);
      refuse();
    };
    incoming.on("data", collect).on("error", cutOff);
    incoming.on("end", () => resolve(Buffer.concat(chunks)));
  });
}

// It drops a byte-order mark, and refuses other encodings rather than store replacement characters.
const UTF8 = new TextDecoder("utf-8", { fatal: true });

export function decodeBody(body: Buffer): string {
  try {
    return UTF8.decode(body);
  } catch {
    throw badRequest({ reason: "not_utf8" });
  }
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw badRequest({ reason: "malformed_json" });
  }
}

export async function readJson(incoming: IncomingMessage, max: number): Promise<unknown> {
  return parseJson(decodeBody(await readBody(incoming, max)));
}
