import type { WebSocket } from "ws";
import type { Frame, Wire } from "./stream.ts";

/** Every message is `{id?, event, data}`: a change as it is, and a named event under its name. */
function textOf({ name, id, json }: Frame): string {
  const head = id === undefined ? "{" : `{"id":"${id}",`;
  return name ? `${head}"event":"${name}","data":${json}}` : head + json.slice(1);
}

export function socketWire(socket: WebSocket): Wire {
  return {
    send: (frames) =>
      new Promise((resolve) => {
        for (const frame of frames) socket.send(textOf(frame), frame === frames.at(-1) ? () => resolve() : undefined);
      }),
    // The socket has pings of its own.
    keepAlive(id) {
      if (id !== undefined) socket.send(textOf({ name: "heartbeat", id, json: "{}" }));
    },
    end: () => socket.close(),
    destroy: () => socket.terminate(),
    onClose: (listener) => socket.on("close", listener),
  };
}
