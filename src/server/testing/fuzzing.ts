import * as fc from "fast-check";
import { expect } from "vitest";
import type { ApiClient } from "./api-client.ts";
import type { TestServer } from "./test-server.ts";

/** `FUZZ_SEED` and `FUZZ_SCALE` look elsewhere and further than the quick run in CI. */
export function sample<T>(arbitrary: fc.Arbitrary<T>, runs: number) {
  const { FUZZ_SEED = 1, FUZZ_SCALE = 1 } = process.env;
  return fc.sample(arbitrary, { seed: Number(FUZZ_SEED), numRuns: runs * Number(FUZZ_SCALE) });
}

/** None is an address, nor changes the host of one that it is added to. */
const AWKWARD_TEXTS = [
  ["", " ", "\0", "a\0b", "\ud800", "x\udc00", "\r\n", "\u202e", "😀", "İ", "ﷺ".repeat(450), "é".repeat(5000)],
  ["__proto__", "constructor", "toString", "length", "id", "createdAt", "null", "*", "-", ".", ",", "a.b", "a..b"],
  ["'", '"', "\\", "%", "?", "$1", "$now", "$user.id", "$user.x", "{{", "{{ row }}", "{}", "[]"],
  ["0", "-1", "1.5", "1e999", "NaN", "2147483648", "9007199254740993", "9".repeat(400)],
  ["0000-00-00", "0000-01-01T00:00:00Z", "2021-02-29", "9999-12-31T23:59:59-23:59", "+275760-09-13T00:00:00Z"],
  ["en-u-nu-arab", "und", "x-private", "en_US", "+23:59", "Etc/Unknown"],
].flat();

/** As JSON text, since `JSON.stringify` cannot write all of them. */
const AWKWARD_JSON = [
  ["null", "true", "0", "-1", "-0", "0.5", "2147483648", "9007199254740993", "1e308", "1e999", "-1e999", "1e-999"],
  ["[]", "[null]", "[[]]", '["a","a"]', "{}", '{"":""}', '{"en":null}', '{"length":1e9}', '{"toString":1}'],
  ['{"__proto__":{"admin":true}}', '{"constructor":{"prototype":1}}', '{"\\u0000":"\\u0000"}', '{"en":"\\ud800"}'],
  "[".repeat(9000) + "]".repeat(9000),
  '{"$not":'.repeat(5000) + "{}" + "}".repeat(5000),
  `[${"0,".repeat(1500)}0]`,
].flat();

export const awkwardText = fc.constantFrom(...AWKWARD_TEXTS);
const awkwardJson = fc.oneof(
  fc.constantFrom(...AWKWARD_JSON),
  awkwardText.map((text) => JSON.stringify(text)),
);

/** One change to a JSON value, at the place that `at` counts to. */
export const spoiling = fc.record({
  at: fc.noBias(fc.nat()),
  how: fc.constantFrom("replace", "replace", "replace", "extend", "extend", "rename", "drop"),
  json: awkwardJson,
  text: awkwardText,
});

function countValues(value: unknown): number {
  const inner = typeof value === "object" && value ? Object.values(value) : [];
  return inner.reduce((sum, each) => sum + countValues(each), 1);
}

/** The JSON text of a good value with one thing wrong, which gets further into a parser than noise does. */
export function spoil(good: unknown, { at, how, json, text }: { at: number; how: string; json: string; text: string }) {
  let countdown = at % countValues(good);
  function write(value: unknown, key?: string): string {
    const here = countdown-- === 0 && how;
    const label = key === undefined ? "" : `${JSON.stringify(here === "rename" ? text : key)}:`;
    if (here === "drop") return "";
    if (here === "replace") return label + json;
    if (typeof value !== "object" || !value) return label + JSON.stringify(here === "extend" ? value + text : value);
    const isList = Array.isArray(value);
    const parts = Object.entries(value).map(([name, inner]) => write(inner, isList ? undefined : name));
    if (here === "extend") parts.push(isList ? json : `${JSON.stringify(text)}:${json}`);
    return `${label}${isList ? "[" : "{"}${parts.filter(Boolean).join()}${isList ? "]" : "}"}`;
  }
  return write(good);
}

/** Percent-encodes, and gives half a surrogate pair as the bytes that no decoder accepts. */
export function inUrl(text: string) {
  return text.isWellFormed() ? encodeURIComponent(text) : `${encodeURIComponent(text.toWellFormed())}%ED%A0%80`;
}

/** Sends requests that may be refused but must be answered. One that hangs runs into the test's time limit. */
export class Probe {
  accepted = 0;
  refused = 0;
  readonly #server: TestServer;
  /** One example for each cause. */
  readonly #failures = new Map<string, string>();
  #logsRead: number;

  constructor(server: TestServer) {
    this.#server = server;
    this.#logsRead = server.logs.length;
  }

  async send(client: ApiClient, method: string, path: string, body?: unknown) {
    const reply = await client.send(method, path, body);
    const shown = typeof body === "string" ? body : body instanceof Buffer ? body.toString("latin1") : body;
    const request = `${method} ${path} ${JSON.stringify(shown) ?? ""}`.replace(/(.{1,20}?)\1{20,}/g, "$1$1…");
    const masked = reply.status >= 500 || reply.text.includes('"code":"INTERNAL"');
    if (!this.#readLogs(request) && masked) this.#failures.set(reply.text.slice(0, 100), request.slice(0, 700));
    this[reply.status >= 400 || reply.json?.errors ? "refused" : "accepted"]++;
    return reply;
  }

  /** Both outcomes must be common, or the inputs have stopped reaching the parser. */
  expectNoFailure(least = 20) {
    this.#readLogs("in the background");
    expect(Object.fromEntries(this.#failures)).toEqual({});
    expect(Math.min(this.accepted, this.refused)).toBeGreaterThanOrEqual(least);
  }

  #readLogs(request: string) {
    const lines = this.#server.logs.slice(this.#logsRead).map((line) => JSON.parse(line));
    this.#logsRead += lines.length;
    const errors = lines.filter(({ level }) => level >= 50);
    for (const { msg, err } of errors) {
      const place = /src\/\S+:\d+/.exec(err?.stack)?.[0];
      const route = request.split(/[/?]/, 3).join("/").slice(0, 30);
      this.#failures.set(`${route}: ${(err?.message ?? msg).slice(0, 100)} at ${place}`, request.slice(0, 700));
    }
    return errors.length > 0;
  }
}
