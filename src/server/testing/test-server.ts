import { pino } from "pino";
import { afterAll, beforeAll, onTestFinished } from "vitest";
import { readConfig } from "../config.ts";
import { type RunningServer, type ServerOptions, startServer } from "../server.ts";
import { ApiClient } from "./api-client.ts";
import { createTestDatabase } from "./test-database.ts";

export const ADMIN_EMAIL = "admin@example.com";
export const PASSWORD = "correct horse battery";
export const WITH_ADMIN = { DRAGOMAN_ADMIN_EMAIL: ADMIN_EMAIL, DRAGOMAN_ADMIN_PASSWORD: PASSWORD };

let names = 0;

/** A slug or a name that no other test on the same server uses. */
export function fresh(stem: string) {
  return `${stem}${++names}`;
}

/** A real server on a free loopback port, with a database of its own. */
export class TestServer {
  readonly anonymous = new ApiClient(() => this.running.url);
  /** Every SQL statement and every log line so far. */
  readonly statements: string[] = [];
  readonly logs: string[] = [];
  /** The first admin, by session cookie. */
  admin!: ApiClient;
  running!: RunningServer;
  database!: Awaited<ReturnType<typeof createTestDatabase>>;
  env: Record<string, string>;
  readonly #options: ServerOptions;

  constructor(env: Record<string, string>, options: ServerOptions = {}) {
    this.env = { PORT: "0", ...WITH_ADMIN, ...env };
    this.#options = options;
  }

  async start(postgres?: boolean) {
    this.database = await createTestDatabase(postgres);
    this.env = { ...this.database.env, ...this.env };
    this.running = await this.startNode();
    if (this.env.DRAGOMAN_ADMIN_EMAIL) this.admin = await this.anonymous.signIn(ADMIN_EMAIL, PASSWORD);
  }

  /** Another server on the same database. The caller closes it. */
  startNode(env: Record<string, string> = {}) {
    const log = pino({}, { write: (line) => void this.logs.push(line) });
    const onStatement = (sql: string) => void this.statements.push(sql);
    return startServer(readConfig({ ...this.env, ...env }), { log, onStatement, ...this.#options });
  }

  async restart(env: Record<string, string> = {}) {
    await this.running.close();
    this.running = await this.startNode(env);
  }

  async stop() {
    await this.running.close();
    await this.database.remove();
  }

  /** Makes a collection with a slug of its own. Fields are `{title: "text", views: {type: "integer", min: 0}}`. */
  async collection(fields: Record<string, string | object>, options: object = {}) {
    const { slug, graphql } = await this.admin.post("/api/collections", {
      slug: fresh("things"),
      fields: Object.entries(fields).map(([name, field]) => ({
        name,
        ...(typeof field === "string" ? { type: field } : field),
      })),
      ...options,
    });
    return { slug: slug as string, graphql, items: `/api/items/${slug}`, definition: `/api/collections/${slug}` };
  }

  /** Makes a role with rules, and gives its id. */
  async role(...rules: object[]): Promise<string> {
    const { id } = await this.admin.post("/api/roles", { name: fresh("Role ") });
    for (const rule of rules) await this.admin.post(`/api/roles/${id}/permissions`, rule);
    return id;
  }

  /** Makes a user and signs them in. */
  async member(...roleIds: string[]) {
    const email = `${fresh("member")}@example.com`;
    const { id } = await this.admin.post("/api/users", { email, name: fresh("Member "), password: PASSWORD, roleIds });
    return Object.assign(await this.anonymous.signIn(email, PASSWORD), { id: id as string, email });
  }

  async key(options: object = {}, owner = this.admin) {
    const { id, secret } = await owner.post("/api/api-keys", { name: "Test", ...options });
    return Object.assign(this.anonymous.with({ authorization: `Bearer ${secret}` }), { id: id as string });
  }
}

/** One server for all the tests of a file or a `describe`. */
export function useServer(env: Record<string, string> = {}, options?: ServerOptions) {
  const server = new TestServer(env, options);
  beforeAll(() => server.start());
  afterAll(() => server.stop());
  return server;
}

/** A server for the running test alone. */
export async function ownServer(env: Record<string, string> = {}, options?: ServerOptions & { postgres?: boolean }) {
  const server = new TestServer(env, options);
  await server.start(options?.postgres);
  onTestFinished(() => server.stop());
  return server;
}
