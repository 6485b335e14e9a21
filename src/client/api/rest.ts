import { isRecord } from "../../domain/collection.ts";
import { Failure } from "../../domain/errors/failure.ts";
import type { ErrorBody } from "../../domain/wire/responses.ts";

type Method = "GET" | "POST" | "PATCH" | "PUT" | "DELETE";

interface RestOptions {
  headers?: Record<string, string>;
  /** Lets the request outlive the page. */
  keepalive?: boolean;
}

/** No answer came from Dragoman: the network is down, or a proxy answered in its place. */
export class Unreachable extends Error {
  override name = "Unreachable";
}

function isErrorBody(body: unknown): body is ErrorBody {
  return isRecord(body) && isRecord(body.error) && typeof body.error.code === "string";
}

/** The refusal in a response's body, if it holds one. */
export function failureIn(body: unknown): Failure | undefined {
  return isErrorBody(body) ? new Failure(body.error.code, body.error.details ?? []) : undefined;
}

/** Calls a route under `/api` and gives its `data`. Throws a `Failure` or `Unreachable`. */
export async function rest<Data>(method: Method, path: string, body?: unknown, options?: RestOptions): Promise<Data> {
  return (await restAnswer<{ data: Data } | undefined>(method, path, body, options))?.data as Data;
}

/** The same, but it gives the whole answer, with its `meta`. */
export async function restAnswer<Answer>(
  method: Method,
  path: string,
  body?: unknown,
  options: RestOptions = {},
): Promise<Answer> {
  // A file is sent as it is.
  const isJson = body !== undefined && !(body instanceof Blob);
  const headers = { ...options.headers, ...(isJson && { "content-type": "application/json" }) };
  const response = await fetch(`/api${path}`, {
    ...options,
    method,
    headers,
    body: isJson ? JSON.stringify(body) : body,
  }).catch((cause: unknown) => {
    throw new Unreachable(`${method} ${path} got no answer`, { cause });
  });
  const answer: unknown = await response.json().catch(() => undefined);
  if (response.ok && (isRecord(answer) || response.status === 204)) return answer as Answer;
  throw failureIn(answer) ?? new Unreachable(`${method} ${path} got status ${response.status}`);
}

/** The path of a row, below `/api`. */
export function rowPath(slug: string, id: string): string {
  return `/items/${slug}/${encodeURIComponent(id)}`;
}
