import type { LookupAddress } from "node:dns";
import { lookup } from "node:dns/promises";
import http from "node:http";
import https from "node:https";
import type { LookupFunction } from "node:net";
import { Failure, forbidden } from "../../../domain/errors/failure.ts";
import type { Problem } from "../../../domain/errors/problem.ts";
import { codeOf } from "../../operator-error.ts";
import { type Guard, refusalOf } from "./guard.ts";
import { isPublicAddress } from "./public-address.ts";

export const MAX_RESPONSE_BYTES = 64 * 1024;

export interface Call {
  method: string;
  url: string;
  headers: Record<string, string>;
  body?: string;
}

export interface Answer {
  status: number;
  headers: http.IncomingHttpHeaders;
  text: string;
  truncated: boolean;
}

/** Any status but 2xx is a problem that comes with its answer. */
export type Outcome = { answer: Answer; problem?: Problem } | { answer?: undefined; problem: Problem };

export interface OutboundOptions {
  /** For the whole call, from the look-up to the last byte. Default: 10 seconds. */
  timeoutMs?: number;
  /** Default: the system's resolver. */
  resolve?: (host: string) => Promise<LookupAddress[]>;
}

function problemOfStatus(status: number): Problem | undefined {
  if (status >= 200 && status < 300) return undefined;
  return { reason: status >= 300 && status < 400 ? "redirect_refused" : "error_status", params: { status } };
}

async function readAnswer(response: http.IncomingMessage): Promise<Answer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of response as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    if ((size += chunk.length) > MAX_RESPONSE_BYTES) break;
  }
  const text = Buffer.concat(chunks).toString("utf8", 0, MAX_RESPONSE_BYTES);
  return { status: response.statusCode ?? 0, headers: response.headers, text, truncated: size > MAX_RESPONSE_BYTES };
}

/** The one way by which automations reach another server. It follows no redirect and uses no proxy. */
export class Outbound {
  readonly #guard: Guard;
  readonly #timeoutMs: number;
  readonly #resolve: NonNullable<OutboundOptions["resolve"]>;
  readonly #resolving = new Map<string, Promise<LookupAddress[]>>();
  // Agents of our own, so that every pooled socket is one that the guard has passed.
  readonly #http = new http.Agent({ keepAlive: true, timeout: 4000 });
  readonly #https = new https.Agent({ keepAlive: true, timeout: 4000 });
  #closed = false;

  constructor(guard: Guard, { timeoutMs = 10_000, resolve }: OutboundOptions = {}) {
    this.#guard = guard;
    this.#timeoutMs = timeoutMs;
    this.#resolve = resolve ?? ((host) => lookup(host, { all: true }));
  }

  get closed(): boolean {
    return this.#closed;
  }

  /** Rejects only if cut short by `close`, which says nothing about the receiver. */
  async send(call: Call): Promise<Outcome> {
    const refused = this.#guard.problemWith(call.url);
    if (refused) return { problem: refused };
    const url = new URL(call.url);
    const deadline = new AbortController();
    const timer = setTimeout(() => deadline.abort(), this.#timeoutMs);
    try {
      const answer = await readAnswer(await this.#request(url, call, deadline.signal));
      return { answer, problem: problemOfStatus(answer.status) };
    } catch (error) {
      if (this.#closed) throw error;
      if (error instanceof Failure) return { problem: refusalOf(url.hostname) };
      if (deadline.signal.aborted)
        return { problem: { reason: "timed_out", params: { seconds: this.#timeoutMs / 1000 } } };
      const code = codeOf(error);
      if (code === "ENOTFOUND") return { problem: { reason: "host_not_found", params: { host: url.hostname } } };
      return { problem: { reason: "connection_failed", params: { code } } };
    } finally {
      clearTimeout(timer);
    }
  }

  close(): void {
    this.#closed = true;
    this.#http.destroy();
    this.#https.destroy();
  }

  #request(url: URL, call: Call, signal: AbortSignal): Promise<http.IncomingMessage> {
    const [{ request }, agent] = url.protocol === "https:" ? [https, this.#https] : [http, this.#http];
    const length = call.body === undefined ? {} : { "content-length": Buffer.byteLength(call.body) };
    const headers = { "user-agent": "Dragoman", ...call.headers, ...length };
    return new Promise((resolve, reject) => {
      if (this.#closed) throw new Error("The server is stopping.");
      let answered = false;
      const sent = request(url, { method: call.method, headers, agent, signal, lookup: this.#lookupFor(url) });
      sent.on("response", (response) => {
        answered = true;
        resolve(response);
      });
      sent.on("error", (error) => {
        // The other side closed an idle connection just as it was reused.
        const stale = !answered && sent.reusedSocket && codeOf(error) === "ECONNRESET";
        if (stale) resolve(this.#request(url, call, signal));
        else reject(error);
      });
      sent.end(call.body);
    });
  }

  /** The socket connects to the very addresses judged here, so a name cannot pass and then point elsewhere. */
  #lookupFor(url: URL): LookupFunction {
    return (host, { all }, callback) => {
      // Look-ups share a few threads, which one receiver's slow name server must not fill.
      const found = this.#resolving.get(host) ?? this.#resolve(host).finally(() => this.#resolving.delete(host));
      this.#resolving.set(host, found);
      found.then(
        (addresses) => {
          const passed = addresses.filter(({ address }) => this.#guard.lists(url) || isPublicAddress(address));
          if (!passed[0]) callback(forbidden(refusalOf(host)), []);
          else callback(null, all ? passed : passed[0].address, passed[0].family);
        },
        (error: Error) => callback(error, []),
      );
    };
  }
}
