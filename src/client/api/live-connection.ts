import { ALL_ITEMS_CHANNEL, type ChannelChange, type Nudge } from "../../domain/wire/feed.ts";

export type LiveEvent =
  /** Rows changed. A burst arrives as one event. */
  | { type: "changes"; changes: ChannelChange[] }
  /** Something besides rows has changed. */
  | { type: "nudge"; nudge: Nudge }
  /** Collections, settings, permissions or the caller's own account may have changed. */
  | { type: "workspace" }
  /** Anything may have been missed, so read everything afresh. */
  | { type: "reset" }
  | { type: "status" };

export type LiveStatus = "connecting" | "live" | "offline";

export interface LiveConnection {
  /** Starts listening, and keeps reconnecting until the returned function is called. */
  open: () => () => void;
  subscribe: (listener: (event: LiveEvent) => void) => () => void;
  status: () => LiveStatus;
}

const STREAM_URL = `/api/realtime/subscribe?channels=${ALL_ITEMS_CHANNEL}&maxBacklog=500`;
const BURST_MS = 100;
const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 15_000;

export function createLiveConnection(connect = (url: string): EventSource => new EventSource(url)): LiveConnection {
  const listeners = new Set<(event: LiveEvent) => void>();
  let status: LiveStatus = "connecting";
  let burst: ChannelChange[] = [];

  function emit(event: LiveEvent): void {
    for (const listener of listeners) listener(event);
  }

  function setStatus(next: LiveStatus): void {
    status = next;
    emit({ type: "status" });
  }

  function gather({ data }: MessageEvent<string>): void {
    if (burst.push(JSON.parse(data) as ChannelChange) > 1) return;
    setTimeout(() => {
      const changes = burst;
      burst = [];
      emit({ type: "changes", changes });
    }, BURST_MS);
  }

  function open(): () => void {
    let source: EventSource;
    let retry: ReturnType<typeof setTimeout> | undefined;
    let retryMs = FIRST_RETRY_MS;

    function listen(): void {
      source = connect(STREAM_URL);
      source.addEventListener("message", gather);
      source.addEventListener("nudge", ({ data }) => emit({ type: "nudge", nudge: JSON.parse(data) as Nudge }));
      source.addEventListener("workspace", () => emit({ type: "workspace" }));
      source.addEventListener("reset", () => emit({ type: "reset" }));
      source.addEventListener("ready", () => {
        retryMs = FIRST_RETRY_MS;
        setStatus("live");
        // The screen does not wait for the stream, so what it read before now may already be out of date.
        emit({ type: "reset" });
      });
      source.addEventListener("error", () => {
        setStatus("offline");
        // The browser retries a dropped stream by itself, but gives up on one that was refused.
        if (source.readyState !== source.CLOSED) return;
        // It also hides the status code. Reading the account again tells whether the session has ended.
        emit({ type: "workspace" });
        retry = setTimeout(listen, retryMs);
        retryMs = Math.min(retryMs * 2, LONGEST_RETRY_MS);
      });
    }

    setStatus("connecting");
    listen();
    return () => {
      clearTimeout(retry);
      source.close();
    };
  }

  return {
    open,
    status: () => status,
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}
