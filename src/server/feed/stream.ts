import type { RowChange } from "../../domain/wire/feed.ts";
import type { PublicError } from "../errors/report-error.ts";
import type { FeedMessage, Subscription } from "./subscription.ts";

/** `json` is a JSON object's text. A frame without a name is a change. */
export interface Frame {
  name?: string;
  id?: number;
  json: string;
}

/** SSE or WebSocket. */
export interface Wire {
  /** Resolves when more may be sent, or when the connection has closed. */
  send(frames: Frame[]): Promise<void>;
  /** Shows that the stream is alive, and passes on a cursor that has moved without an event. */
  keepAlive(id: number | undefined): void;
  end(): void;
  destroy(): void;
  onClose(listener: () => void): void;
}

const KEEP_ALIVE_MS = 10_000;

// Readers without restrictions share one change object, and so one serialization.
const jsonByChange = new WeakMap<RowChange, string>();

function jsonOf(change: RowChange): string {
  let json = jsonByChange.get(change);
  if (json === undefined) jsonByChange.set(change, (json = JSON.stringify(change)));
  return json;
}

function framesOf(message: FeedMessage, several: boolean): Frame[] {
  if (message.type === "workspace") return several ? [{ name: "workspace", json: "{}" }] : [];
  const { cursor: id, channel } = message;
  if (message.type === "reset") return [{ name: "reset", id, json: JSON.stringify(several ? { channel } : {}) }];
  const json = jsonOf(message.change);
  return [{ id, json: several ? `{"channel":"${channel}",${json.slice(1)}` : json }];
}

/** Carries a subscription over a wire until either ends. Never rejects. */
export async function stream(
  subscription: Subscription,
  wire: Wire,
  several: boolean,
  report: (error: unknown) => PublicError,
): Promise<void> {
  let lastId = subscription.cursor;
  const keepAlive = setInterval(() => {
    const moved = subscription.cursor > lastId;
    if (moved) lastId = subscription.cursor;
    // A script cannot see a comment, and the admin must notice a proxy that holds the stream back.
    if (several) void wire.send([{ name: "heartbeat", id: lastId, json: "{}" }]);
    wire.keepAlive(moved && !several ? lastId : undefined);
  }, KEEP_ALIVE_MS);
  wire.onClose(() => subscription.close());
  try {
    await wire.send([{ name: "ready", id: lastId, json: "{}" }]);
    for await (const messages of subscription.batches(() => wire.destroy())) {
      const frames = messages.flatMap((message) => framesOf(message, several));
      lastId = frames.findLast(({ id }) => id !== undefined)?.id ?? lastId;
      if (frames.length > 0) await wire.send(frames);
    }
  } catch (error) {
    void wire.send([{ name: "closed", json: JSON.stringify({ error: report(error) }) }]);
  } finally {
    clearInterval(keepAlive);
    wire.end();
  }
}
