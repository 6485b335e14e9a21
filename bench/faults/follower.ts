import { on } from "node:events";
import { setTimeout as pause } from "node:timers/promises";
import { WebSocket } from "ws";
import type { Cluster } from "./cluster.ts";
import { LEDGER } from "./stories.ts";

interface Message {
  id?: string;
  event: string;
  data?: { id?: string; version?: number };
}

type Transport = (
  url: string,
  headers: Record<string, string>,
  after: string,
  signal: AbortSignal,
) => AsyncIterable<Message>;

const overSse: Transport = async function* (url, headers, after, signal) {
  const { ok, body } = await fetch(url, { headers: { ...headers, "last-event-id": after }, signal });
  let rest = "";
  for await (const text of ok && body ? body.pipeThrough(new TextDecoderStream()) : []) {
    const blocks = (rest + text).split("\n\n");
    rest = blocks.pop() ?? "";
    for (const block of blocks) {
      const [id, event, data] = ["id", "event", "data"].map(
        (name) => new RegExp(`^${name}: ?(.*)`, "m").exec(block)?.[1],
      );
      yield { id, event: event ?? "heartbeat", ...(!event && data && (JSON.parse(data) as Message)) };
    }
  }
};

const overWebSocket: Transport = async function* (url, headers, after, signal) {
  const socket = new WebSocket(`${url}?after=${after}`, { headers });
  socket.on("error", () => {});
  try {
    for await (const [text] of on(socket, "message", { signal, close: ["close"] }))
      yield JSON.parse(String(text)) as Message;
  } finally {
    socket.terminate();
  }
};

/** One change in the words by which the feeds and the log are compared. */
export function changeLine(cursor: unknown, event: string, rowId: unknown, version: unknown): string {
  return [cursor, event, rowId, event === "deleted" ? "" : version].join(" ");
}

/** Reads the ledger's feed from its beginning, and resumes at the next node whenever the stream ends. */
export class Follower {
  readonly name: string;
  readonly heard: string[] = [];
  resumes = -1;
  readonly #stop = new AbortController();
  readonly #done: Promise<void>;

  constructor(cluster: Cluster, wire: "SSE" | "WebSocket", hangUpEvery: number = Infinity) {
    this.name = hangUpEvery < Infinity ? `${wire}, hanging up every ${hangUpEvery} events` : wire;
    this.#done = this.#follow(cluster, wire === "SSE" ? overSse : overWebSocket, hangUpEvery);
  }

  stop(): Promise<void> {
    this.#stop.abort();
    return this.#done;
  }

  async #follow(cluster: Cluster, transport: Transport, hangUpEvery: number): Promise<void> {
    const { signal } = this.#stop;
    for (let node = 0, after = "0"; !signal.aborted; node++, await pause(20)) {
      const base = cluster.urlOf(node);
      if (!base) continue;
      const url = `${base}/api/realtime/items:${LEDGER}/subscribe`;
      try {
        for await (const { id, event, data } of transport(url, cluster.headers, after, signal)) {
          after = id ?? after;
          if (event === "ready") this.resumes++;
          // A `reset` or a `closed` is kept too: no fault calls for either.
          if (event === "ready" || event === "heartbeat") continue;
          if (this.heard.push(changeLine(id, event, data?.id, data?.version)) % hangUpEvery === 0) break;
        }
      } catch {
        // A broken connection is what the run is about.
      }
    }
  }
}
