import { join } from "node:path";
import { Daemon } from "./daemon.ts";
import { PATIENCE_MS } from "./until.ts";

const MAIN = join(import.meta.dirname, "../../src/cli/main.ts");
const ADMIN = { email: "admin@example.com", password: "correct horse battery" };

export interface Place {
  dataDir: string;
  databaseUrl: string | undefined;
  redisUrl?: string;
}

export interface Call {
  method: string;
  path: string;
  /** A string is sent as it is; anything else as JSON. */
  body?: unknown;
}

/** Dragoman in processes of its own: one on SQLite, two on PostgreSQL. */
export class Cluster {
  readonly nodes: [Daemon, ...Daemon[]];
  headers: Record<string, string> = {};

  /** `scratch` takes the uploads that a killed node leaves behind. */
  constructor({ dataDir, databaseUrl, redisUrl }: Place, scratch: string) {
    const env = {
      PORT: "0",
      TMPDIR: scratch,
      NODE_COMPILE_CACHE: join(scratch, "compiled"),
      DRAGOMAN_DATA_DIR: dataDir,
      DATABASE_URL: databaseUrl,
      REDIS_URL: redisUrl,
      DRAGOMAN_ADMIN_EMAIL: ADMIN.email,
      DRAGOMAN_ADMIN_PASSWORD: ADMIN.password,
    };
    const node = (): Daemon =>
      new Daemon([process.execPath, MAIN, "serve"], /listening on (\S+)\n/, { env, cwd: scratch });
    this.nodes = databaseUrl ? [node(), node()] : [node()];
  }

  async start(): Promise<void> {
    await Promise.all(this.nodes.map((node) => node.start()));
    const { headers } = await this.send(0, { method: "POST", path: "/api/auth/sign-in/email", body: ADMIN });
    this.headers = { cookie: headers.getSetCookie().join("; ") };
    const { secret } = await this.ask<{ secret: string }>("POST", "/api/api-keys", { name: "Faults" });
    this.headers = { authorization: `Bearer ${secret}` };
  }

  /** Nodes are counted round and round. */
  node(at: number): Daemon {
    return this.nodes[at % this.nodes.length] ?? this.nodes[0];
  }

  /** Undefined while that node is down: by then its port may be someone else's. */
  urlOf(at: number): string | undefined {
    return this.node(at).ready?.[1];
  }

  async send(at: number, { method, path, body }: Call): Promise<{ status: number; headers: Headers; text: string }> {
    const response = await fetch(`${this.urlOf(at)}${path}`, {
      method,
      headers: { "content-type": "application/json", ...this.headers },
      body: typeof body === "string" ? body : JSON.stringify(body),
      signal: AbortSignal.timeout(PATIENCE_MS),
    });
    return { status: response.status, headers: response.headers, text: await response.text() };
  }

  /** The `data` of a request that must succeed. */
  async ask<T>(method: string, path: string, body?: unknown): Promise<T> {
    const { status, text } = await this.send(0, { method, path, body });
    if (status >= 300) throw new Error(`${method} ${path} answered ${status}: ${text}`);
    return (JSON.parse(text) as { data: T }).data;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await Promise.all(this.nodes.map((node) => node.stop()));
  }
}
