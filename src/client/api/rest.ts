import { isRecord } from "../../domain/collection.ts";
import { Failure } from "../../domain/errors/failure.ts";
import type { ErrorBody } from "../../domain/wire/responses.ts";

type Method = "GET" | "POST" | "PATCH" | "PUT" | "DELETE";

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
export async function rest<Data>(method: Method, path: string, body?: unknown): Promise<Data> {
  const content =
    body === undefined ? {} : { headers: { "content-type": "application/json" }, body: JSON.stringify(body) };
  const response = await fetch(`/api${path}`, { method, ...content }).catch((cause: unknown) => {
    throw new Unreachable(`${method} ${path} got no answer`, { cause });
  });
  const answer: unknown = await response.json().catch(() => undefined);
  if (response.ok && (isRecord(answer) || response.status === 204))
    return (answer as { data: Data } | undefined)?.data as Data;
  throw failureIn(answer) ?? new Unreachable(`${method} ${path} got status ${response.status}`);
}
