import type { APIRequestContext } from "@playwright/test";
import type { Row } from "../../src/domain/collection.ts";
import type { Credentials } from "./start-server.ts";

/** The REST API, for arranging a test and for reading what the admin really stored. Paths start below `/api`. */
export interface Api {
  get: <Data = Row>(path: string) => Promise<Data>;
  post: <Data = Row>(path: string, body?: unknown) => Promise<Data>;
  patch: <Data = Row>(path: string, body: unknown) => Promise<Data>;
  delete: (path: string) => Promise<unknown>;
  signIn: (credentials: Credentials) => Promise<unknown>;
}

/** Shares its cookies with whatever `request` belongs to. */
export function apiOver(request: APIRequestContext, origin: string): Api {
  async function call<Data>(method: string, path: string, data?: unknown): Promise<Data> {
    const response = await request.fetch(`${origin}/api${path}`, { method, data, headers: { origin } });
    const text = await response.text();
    if (!response.ok()) throw new Error(`${method} ${path} gave ${response.status()}: ${text}`);
    return (JSON.parse(text || "{}") as { data: Data }).data;
  }
  return {
    get: (path) => call("GET", path),
    post: (path, body = {}) => call("POST", path, body),
    patch: (path, body) => call("PATCH", path, body),
    delete: (path) => call("DELETE", path),
    signIn: ({ email, password }) => call("POST", "/auth/sign-in/email", { email, password }),
  };
}
