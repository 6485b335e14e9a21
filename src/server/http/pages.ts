import { hash } from "node:crypto";
import { join } from "node:path";
import { Assets } from "./assets.ts";

const INDEX = "/index.html";
const GRAPHIQL_BASE = "/graphiql";

function inlineHashes(html: string, tag: "script" | "style"): string {
  const blocks = [...html.matchAll(new RegExp(`<${tag}\\b[^>]*>([^]*?)</${tag}>`, "g"))];
  return blocks.flatMap(([, text]) => (text ? ` 'sha256-${hash("sha256", text, "base64")}'` : [])).join("");
}

function policyOf(html: string, styles: string): string {
  return [
    "default-src 'none'",
    `script-src 'self'${inlineHashes(html, "script")}`,
    `style-src 'self'${styles || inlineHashes(html, "style")}`,
    "img-src 'self' data:",
    "font-src 'self' data:",
    "connect-src 'self'",
    "worker-src 'self'",
    "manifest-src 'self'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join("; ");
}

/** One built single-page app, with a content security policy that admits its own inline blocks and no others. */
class Site {
  readonly assets: Assets;
  readonly #styles: string;
  #policy: string | undefined;

  constructor(folder: string, styles = "") {
    this.assets = new Assets(folder);
    this.#styles = styles;
  }

  async page(request: Request): Promise<Response> {
    if (!this.assets.has(INDEX)) return new Response("This page is not built. Run: npm run build\n", { status: 503 });
    this.#policy ??= policyOf(await this.assets.text(INDEX), this.#styles);
    return this.assets.respond(INDEX, request, { "content-security-policy": this.#policy });
  }
}

/** Everything outside `/api`: the admin, and GraphiQL's files. */
export class Pages {
  readonly #admin: Site;
  readonly #graphiql: Site;

  constructor(distFolder: string) {
    this.#admin = new Site(join(distFolder, "client"));
    // Its editor writes style elements as it runs.
    this.#graphiql = new Site(join(distFolder, "graphiql"), " 'unsafe-inline'");
  }

  graphiql(request: Request): Promise<Response> {
    return this.#graphiql.page(request);
  }

  async respond(path: string, request: Request): Promise<Response> {
    const inGraphiql = path.startsWith(`${GRAPHIQL_BASE}/`);
    const { assets } = inGraphiql ? this.#graphiql : this.#admin;
    const file = inGraphiql ? path.slice(GRAPHIQL_BASE.length) : path;
    if (file !== INDEX && assets.has(file)) return assets.respond(file, request);
    // A chunk of an earlier release must fail as missing, not arrive as HTML. A row's id may look like a file name.
    const namesFile = inGraphiql || path.startsWith("/assets/") || /^\/[^/]+\.\w+$/.test(path);
    return namesFile && path !== INDEX ? new Response("Not found\n", { status: 404 }) : this.#admin.page(request);
  }
}
