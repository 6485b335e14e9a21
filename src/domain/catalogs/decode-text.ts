import { CatalogError } from "./catalog.ts";

const DECLARATION_BYTES = 8192;

export function markedCharset([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  // No catalog starts with a zero character, so a zero byte gives away UTF-16 that was saved without a mark.
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return undefined;
}

function decoderFor(charset: string, line: number): TextDecoder {
  try {
    return new TextDecoder(charset, { fatal: true });
  } catch {
    throw new CatalogError(line, { reason: "unknown_charset", charset });
  }
}

function lineOf(text: string, part: string): number {
  return text.slice(0, Math.max(0, text.indexOf(part))).split("\n").length;
}

function isMultibyteUtf8(bytes: Uint8Array): boolean {
  const text = new TextDecoder().decode(bytes);
  return text.length < bytes.length && !text.includes("\ufffd");
}

/** Decodes by the byte-order mark, else the declared charset, else as UTF-8. A code page is never guessed. */
export function decodeText(bytes: Uint8Array, declaredCharset?: (start: string) => string | undefined): string {
  const start = new TextDecoder("latin1").decode(bytes.subarray(0, DECLARATION_BYTES));
  const marked = markedCharset(bytes);
  const declared = marked ? undefined : declaredCharset?.(start);
  const charset = marked ?? declared ?? "utf-8";
  const declarationLine = declared ? lineOf(start, declared) : 1;
  const decoder = decoderFor(charset, declarationLine);

  // An editor that saves as UTF-8 leaves the old declaration in place, and a code page would accept the bytes as junk.
  if (declared && decoder.encoding !== "utf-8" && (decoder.encoding.startsWith("utf-16") || isMultibyteUtf8(bytes))) {
    throw new CatalogError(declarationLine, { reason: "wrong_charset", charset });
  }
  try {
    return decoder.decode(bytes).replace(/\r\n?/g, "\n");
  } catch {
    const line = lineOf(new TextDecoder(charset).decode(bytes), "\ufffd");
    throw new CatalogError(line, { reason: "wrong_charset", charset });
  }
}
