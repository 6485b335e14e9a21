import { expect } from "vitest";
import { EventReader } from "./event-reader.ts";

export class ApiClient {
  /** A function, because a restarted server has another port. */
  readonly base: () => string;
  readonly headers: Record<string, string>;

  constructor(base: () => string, headers: Record<string, string> = {}) {
    this.base = base;
    this.headers = headers;
  }

  with(headers: Record<string, string>) {
    return new ApiClient(this.base, { ...this.headers, ...headers });
  }

  /** The same caller at another node. */
  at(url: string) {
    return new ApiClient(() => url, this.headers);
  }

  /** A string or a buffer is sent as it is; anything else as JSON. */
  async send(method: string, path: string, body?: unknown) {
    const raw = typeof body === "string" || body instanceof Uint8Array;
    const response = await fetch(this.base() + path, {
      method,
      headers: { ...(body !== undefined && { "content-type": "application/json" }), ...this.headers },
      ...(body !== undefined && { body: raw ? (body as string) : JSON.stringify(body) }),
    });
    const text = await response.text();
    const json = response.headers.get("content-type")?.includes("json") ? JSON.parse(text) : undefined;
    return { status: response.status, headers: response.headers, text, json };
  }

  /** The `data` of a request that must succeed. */
  async ok(method: string, path: string, body?: unknown) {
    const { status, json, text } = await this.send(method, path, body);
    expect(status, `${method} ${path}: ${text}`).toBeLessThan(300);
    return json.data;
  }

  get(path: string, query: Record<string, unknown> = {}) {
    return this.ok("GET", path + queryString(query));
  }

  post(path: string, body: unknown = {}) {
    return this.ok("POST", path, body);
  }

  patch(path: string, body: unknown) {
    return this.ok("PATCH", path, body);
  }

  delete(path: string) {
    return this.ok("DELETE", path);
  }

  /** A refusal in one line: `422 VALIDATION title:required`. */
  async refusal(method: string, path: string, body?: unknown) {
    const { status, json } = await this.send(method, path, body);
    return json?.error ? `${status} ${summarize(json.error)}` : `${status}`;
  }

  async graphql(query: string, variables?: object) {
    return (await this.send("POST", "/api/graphql", { query, variables })).json;
  }

  /** The `data` of an operation that must succeed. */
  async query(query: string, variables?: object) {
    const { data, errors } = await this.graphql(query, variables);
    expect(errors).toBeUndefined();
    return data;
  }

  async graphqlRefusal(query: string, variables?: object) {
    const { errors } = await this.graphql(query, variables);
    return errors ? summarize(errors[0].extensions) : "no error";
  }

  /** Resolves once the stream is `ready`. */
  subscribe(slug: string, query: Record<string, unknown> = {}) {
    return this.stream(`/api/realtime/items:${slug}/subscribe`, query);
  }

  stream(path: string, query: Record<string, unknown> = {}) {
    return EventReader.open(this.base() + path + queryString(query), this.headers);
  }

  async signIn(email: string, password: string) {
    const { status, headers, text } = await this.send("POST", "/api/auth/sign-in/email", { email, password });
    expect(status, text).toBe(200);
    return new ApiClient(this.base, { cookie: cookieIn(headers) });
  }
}

export function cookieIn(headers: Headers) {
  return headers
    .getSetCookie()
    .map((cookie) => cookie.split(";")[0])
    .join("; ");
}

export function queryString(query: Record<string, unknown>) {
  const given = Object.entries(query).filter(([, value]) => value !== undefined);
  const pairs = given.map(([name, value]) => [name, typeof value === "string" ? value : JSON.stringify(value)]);
  return pairs.length > 0 ? `?${new URLSearchParams(pairs).toString()}` : "";
}

function summarize({ code, details = [] }: { code: string; details?: { field?: string; reason: string }[] }) {
  return [code, ...details.map(({ field, reason }) => (field ? `${field}:${reason}` : reason))].join(" ");
}
