import { randomUUID } from "node:crypto";
import { type IncomingMessage, STATUS_CODES } from "node:http";
import type { Duplex } from "node:stream";
import type { WebSocket, WebSocketServer } from "ws";
import { notFound, STATUS_BY_CODE } from "../../domain/errors/failure.ts";
import type { Config } from "../config.ts";
import type { ReportError } from "../errors/report-error.ts";
import type { Visit, Visits } from "../visits.ts";
import { refuseCrossSite } from "./origin.ts";

export interface Upgrade {
  url: URL;
  incoming: IncomingMessage;
  visit: Visit;
  requestId: string;
}

/** Gives what will run on the open socket, or undefined if the path is not its own. Throws to refuse the upgrade. */
export type SocketRoute = (upgrade: Upgrade) => Promise<((socket: WebSocket) => void) | undefined>;

interface Parts {
  config: Config;
  visits: Visits;
  reportError: ReportError;
  routes: readonly SocketRoute[];
}

const PING_MS = 15_000;
const GOING_AWAY = 1001;

/** Pings keep proxies from closing a quiet socket, and find a peer that vanished without closing it. */
function keepAlive(socket: WebSocket): void {
  let answered = true;
  const timer = setInterval(() => {
    if (!answered) return socket.terminate();
    answered = false;
    socket.ping();
  }, PING_MS);
  socket.on("pong", () => (answered = true)).on("close", () => clearInterval(timer));
}

export class WebSockets {
  readonly #parts: Parts;
  #server: WebSocketServer | undefined;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  /** A refusal is an ordinary HTTP error, as on every other route. */
  async upgrade(incoming: IncomingMessage, raw: Duplex, head: Buffer): Promise<void> {
    const { config, routes, reportError } = this.#parts;
    const requestId = randomUUID();
    raw.on("error", () => raw.destroy());
    try {
      refuseCrossSite(incoming, config.publicUrl);
      const url = URL.parse(incoming.url ?? "", "http://localhost") ?? new URL("http://localhost");
      const upgrade = { url, incoming, requestId, visit: await this.#parts.visits.start(incoming.headers) };
      for (const route of routes) {
        const run = await route(upgrade);
        if (!run) continue;
        const { WebSocketServer } = await import("ws");
        this.#server ??= new WebSocketServer({ noServer: true, maxPayload: config.maxBodyBytes });
        return this.#server.handleUpgrade(incoming, raw, head, (socket) => {
          keepAlive(socket.on("error", () => socket.terminate()));
          run(socket);
        });
      }
      throw notFound({ reason: "unknown_route" });
    } catch (thrown) {
      const error = reportError(thrown, requestId);
      const status = STATUS_BY_CODE[error.code];
      const body = JSON.stringify({ error, requestId });
      const headers = `content-type: application/json\r\ncontent-length: ${Buffer.byteLength(body)}\r\nconnection: close`;
      raw.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\n${headers}\r\n\r\n${body}`, () => raw.destroy());
    }
  }

  close(): void {
    for (const socket of this.#server?.clients ?? []) socket.close(GOING_AWAY);
  }

  terminate(): void {
    for (const socket of this.#server?.clients ?? []) socket.terminate();
  }
}
