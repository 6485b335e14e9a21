import { hash } from "node:crypto";
import { existsSync, readdirSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join, relative, sep } from "node:path";
import { promisify } from "node:util";
import { brotliCompress, constants, gzip } from "node:zlib";
import { getMimeType } from "hono/utils/mime";

type Encoding = "br" | "gzip" | "identity";

interface Body {
  bytes: Uint8Array<ArrayBuffer>;
  etag: string;
}

const COMPRESSIBLE = /\.(?:html|js|css|json|svg|txt|ttf|webmanifest)$/;
// The best quality takes seconds on a large chunk, and the first visitor would wait for it.
const BROTLI = { params: { [constants.BROTLI_PARAM_QUALITY]: 7 } };

function encodingFor(path: string, accepted: string): Encoding {
  const accepts = (name: string): boolean =>
    accepted.split(",").some((part) => part.trim().split(";")[0] === name && !/q=0(?:\.0*)?\s*$/.test(part));
  if (!COMPRESSIBLE.test(path)) return "identity";
  return accepts("br") ? "br" : accepts("gzip") ? "gzip" : "identity";
}

/** A folder of built files. Only files that were in it at the start can be asked for, so no path leads out of it. */
export class Assets {
  readonly #folder: string;
  readonly #paths: Set<string>;
  readonly #bodies = new Map<string, Promise<Body>>();

  constructor(folder: string) {
    this.#folder = folder;
    const entries = existsSync(folder) ? readdirSync(folder, { recursive: true, withFileTypes: true }) : [];
    const files = entries.filter((entry) => entry.isFile()).map((entry) => join(entry.parentPath, entry.name));
    this.#paths = new Set(files.map((file) => `/${relative(folder, file).replaceAll(sep, "/")}`));
  }

  has(path: string): boolean {
    return this.#paths.has(path);
  }

  text(path: string): Promise<string> {
    return readFile(join(this.#folder, path), "utf8");
  }

  /** Files under `/assets/` have a hash in their name and never change; the rest are checked on each use. */
  async respond(path: string, request: Request, extraHeaders: Record<string, string> = {}): Promise<Response> {
    const encoding = encodingFor(path, request.headers.get("accept-encoding") ?? "");
    const { bytes, etag } = await this.#body(path, encoding);
    const headers = {
      "content-type": getMimeType(path) ?? "application/octet-stream",
      "cache-control": path.startsWith("/assets/") ? "public, max-age=31536000, immutable" : "no-cache",
      vary: "accept-encoding",
      etag,
      ...(encoding !== "identity" && { "content-encoding": encoding }),
      ...extraHeaders,
    };
    const unchanged = request.headers.get("if-none-match")?.includes(etag);
    return unchanged ? new Response(null, { status: 304, headers }) : new Response(bytes, { headers });
  }

  #body(path: string, encoding: Encoding): Promise<Body> {
    const key = `${encoding} ${path}`;
    let body = this.#bodies.get(key);
    if (!body) {
      this.#bodies.set(key, (body = this.#encode(path, encoding)));
      body.catch(() => this.#bodies.delete(key));
    }
    return body;
  }

  async #encode(path: string, encoding: Encoding): Promise<Body> {
    const plain = await readFile(join(this.#folder, path));
    const etag = `"${hash("sha1", plain, "base64url")}-${encoding}"`;
    if (encoding === "br") return { bytes: await promisify(brotliCompress)(plain, BROTLI), etag };
    return { bytes: encoding === "gzip" ? await promisify(gzip)(plain, { level: 9 }) : plain, etag };
  }
}
