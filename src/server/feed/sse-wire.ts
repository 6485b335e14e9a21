// Server-sent events, as the HTML standard defines them. Frames are one line of JSON, so none needs splitting.
import type { ServerResponse } from "node:http";
import type { Frame, Wire } from "./stream.ts";

const RECONNECT_MS = 1000;

function textOf({ name, id, json }: Frame): string {
  const head = `${name ? `event: ${name}\n` : ""}${id === undefined ? "" : `id: ${id}\n`}`;
  return `${head}data: ${json}\n${name === "ready" ? `retry: ${RECONNECT_MS}\n` : ""}\n`;
}

export function sseWire(response: ServerResponse): Wire {
  response.writeHead(200, {
    "content-type": "text/event-stream; charset=utf-8",
    "cache-control": "no-store, no-transform",
    "x-accel-buffering": "no",
  });
  const isOpen = (): boolean => !response.destroyed && !response.writableEnded;
  return {
    async send(frames) {
      if (!isOpen() || response.write(frames.map(textOf).join(""))) return;
      await new Promise<void>((resolve) => {
        const done = (): void => {
          response.off("drain", done).off("close", done);
          resolve();
        };
        response.on("drain", done).on("close", done);
      });
    },
    keepAlive(id) {
      if (isOpen()) response.write(`: alive\n${id === undefined ? "" : `id: ${id}\n`}\n`);
    },
    end: () => response.end(),
    destroy: () => response.destroy(),
    onClose: (listener) => (response.destroyed ? listener() : response.on("close", listener)),
  };
}
