import type { Json } from "../../../domain/collection.ts";
import { invalid } from "../../../domain/errors/failure.ts";
import type { Problem } from "../../../domain/errors/problem.ts";
import { asText, fillTemplate, mapStrings, parseTemplate } from "../../../domain/flows/template.ts";
import type { RequestStep } from "../../../domain/wire/flows.ts";
import type { Guard } from "../outbound/guard.ts";
import type { Call } from "../outbound/outbound.ts";

const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;
const HEADER_VALUE = /^[\t\x20-\x7e\x80-\xff]*$/;
/** These belong to the connection, and would let a request be read as another. */
const RESERVED_HEADER = /^(host|content-length|transfer-encoding|connection|upgrade|expect|te|trailer)$/i;

function canSend([name, value]: [string, string]): boolean {
  return HEADER_NAME.test(name) && !RESERVED_HEADER.test(name) && HEADER_VALUE.test(value);
}

/** Whoever can write a row must not be able to choose the host, so no template may come before the path. */
export function checkRequest({ url, headers }: RequestStep, guard: Guard): Problem[] {
  const [start, ...rest] = parseTemplate(url) ?? [url];
  const hostIsFixed = typeof start === "string" && (rest.length === 0 || /^https?:\/\/[^/?#\\]+[/?]/i.test(start));
  const problem: Problem | undefined = hostIsFixed ? guard.problemWith(start) : { reason: "invalid_url" };
  const problems: Problem[] = problem ? [{ ...problem, field: "url" }] : [];
  return Object.entries(headers).every(canSend)
    ? problems
    : [...problems, { field: "headers", reason: "invalid_header" }];
}

/** Values stay values wherever they land: escaped in the address and in JSON, refused if they would break a header. */
export function callOf(step: RequestStep, read: (path: string) => Json, idempotencyKey: string): Call {
  const url = asText(fillTemplate(step.url, (path) => encodeURIComponent(asText(read(path)).toWellFormed())));
  if (/^[^?#]*\/\.\.?(?:[/?#]|$)/.test(url)) throw invalid({ field: "url", reason: "invalid_url" });

  const filled = Object.entries(step.headers).map(([name, value]): [string, string] => [
    name.toLowerCase(),
    asText(fillTemplate(value, read)),
  ]);
  if (!filled.every(canSend)) throw invalid({ field: "headers", reason: "invalid_header" });
  const headers: Record<string, string> = { "idempotency-key": idempotencyKey, ...Object.fromEntries(filled) };
  if (step.body === null || step.method === "GET") return { method: step.method, url, headers };

  if (typeof step.body !== "string") {
    const body = JSON.stringify(mapStrings(step.body, (template) => fillTemplate(template, read)));
    return { method: step.method, url, headers: { "content-type": "application/json", ...headers }, body };
  }
  const type = (headers["content-type"] ??= "text/plain; charset=utf-8");
  return {
    method: step.method,
    url,
    headers,
    body: asText(fillTemplate(step.body, (path) => escaped(read(path), type))),
  };
}

function escaped(value: Json, contentType: string): string {
  const text = asText(value);
  if (/x-www-form-urlencoded/i.test(contentType)) return encodeURIComponent(text.toWellFormed());
  if (/json/i.test(contentType)) return JSON.stringify(text).slice(1, -1);
  return /xml|html/i.test(contentType) ? text.replace(/[<>&"']/g, (mark) => `&#${mark.charCodeAt(0)};`) : text;
}
