import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";

/** A request with a body is a POST. */
export interface Call {
  path: string;
  body?: unknown;
}

export interface Caller {
  url: string;
  token: string;
}

/** Gives the reply's `data`, and throws for any failure, a GraphQL error included. */
export async function send<Data>({ url, token }: Caller, { path, body }: Call): Promise<Data> {
  const headers = { authorization: `Bearer ${token}`, "content-type": "application/json" };
  const response = await fetch(
    url + path,
    body ? { method: "POST", headers, body: JSON.stringify(body) } : { headers },
  );
  const text = await response.text();
  const reply = response.ok && text ? JSON.parse(text) : {};
  if (!response.ok || reply.errors) throw new Error(`${path}: ${response.status} ${text.slice(0, 300)}`);
  return reply.data;
}

export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1] ?? NaN;
}

export async function repeat(times: number, measure: () => Promise<number>): Promise<number[]> {
  const values = [];
  while (values.length < times) values.push(await measure());
  return values;
}

export async function median(times: number, measure: () => Promise<number>): Promise<number> {
  return percentile(await repeat(times, measure), 0.5);
}

export async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Requests a second under wrk with 16 connections: the median of three runs, after a warm-up. */
export async function throughput(caller: Caller, call: Call, seconds: number): Promise<number> {
  const folder = mkdtempSync(join(tmpdir(), "dragoman-wrk-"));
  const script = join(folder, "request.lua");
  const body = call.body ? `wrk.method = "POST"\nwrk.body = [==[${JSON.stringify(call.body)}]==]` : "";
  writeFileSync(
    script,
    `wrk.headers["Authorization"] = "Bearer ${caller.token}"\nwrk.headers["Content-Type"] = "application/json"\n${body}`,
  );
  async function run(duration: number): Promise<number> {
    const options = ["-t1", "-c16", `-d${duration}s`, "--timeout", "10s", "-s", script];
    const { stdout } = await promisify(execFile)("wrk", [...options, caller.url + call.path]);
    if (/Non-2xx|Socket errors/.test(stdout)) throw new Error(`Requests failed:\n${stdout}`);
    return Number(/Requests\/sec:\s+([\d.]+)/.exec(stdout)?.[1]);
  }
  try {
    await run(Math.ceil(seconds / 4));
    return await median(3, () => run(seconds));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
