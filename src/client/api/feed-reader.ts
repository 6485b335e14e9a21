import { ALL_ITEMS_CHANNEL } from "../../domain/wire/feed.ts";

/** `polling`: the server answers requests, but its stream does not get through. */
export type LiveStatus = "connecting" | "live" | "polling" | "offline";

const STREAM_EVENTS = ["message", "nudge", "workspace", "reset", "ready", "heartbeat", "closed"] as const;

export interface Frame {
  /** An event of the stream, or `recheck`: whatever is not in the change log may have been missed. */
  name: (typeof STREAM_EVENTS)[number] | "recheck";
  json?: string;
  /** Where in the log this frame leaves the reader. */
  cursor?: number;
}

export interface FeedTransport {
  connect: (url: string) => EventSource;
  readCursor: () => Promise<number>;
}

interface FeedReaderOptions extends FeedTransport {
  /** Where to resume. */
  cursor: () => number | undefined;
  onFrame: (frame: Frame) => void;
  onStatus: (status: LiveStatus) => void;
}

const STREAM_URL = `/api/realtime/subscribe?channels=${ALL_ITEMS_CHANNEL}&maxBacklog=500`;
/** The server sends `ready` at once, and a heartbeat every ten seconds. */
const READY_WITHIN_MS = 5000;
const LONGEST_SILENCE_MS = 25_000;
const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 15_000;
const FAILURES_BEFORE_POLLING = 3;
const POLL_MS = 3000;
const POLLS_PER_RECHECK = 4;

/** Reads the feed, reconnecting or else polling, until the returned function is called. */
export function readFeed({ connect, readCursor, cursor, onFrame, onStatus }: FeedReaderOptions): () => void {
  let source: EventSource | undefined;
  /** Waits for the stream's next sign of life, or for the next attempt. */
  let streamTimer: ReturnType<typeof setTimeout> | undefined;
  let failures = 0;
  let polling: { count: number; wasUnreachable: boolean } | undefined;

  function after(delay: number, action: () => void): void {
    clearTimeout(streamTimer);
    streamTimer = setTimeout(action, delay);
  }

  function listen(): void {
    source?.close();
    const from = cursor();
    source = connect(from === undefined ? STREAM_URL : `${STREAM_URL}&after=${from}`);
    for (const name of STREAM_EVENTS) source.addEventListener(name, (event) => hear(name, event));
    source.addEventListener("error", fail);
    // The stream stays open meanwhile, as it may only be slow.
    after(READY_WITHIN_MS, startPolling);
  }

  function hear(name: Frame["name"], { data, lastEventId }: MessageEvent<string>): void {
    after(LONGEST_SILENCE_MS, listen);
    if (name === "ready") {
      failures = 0;
      polling = undefined;
      onStatus("live");
    }
    onFrame({ name, json: data, cursor: lastEventId ? Number(lastEventId) : undefined });
  }

  function fail(): void {
    // The browser hides the status code of a refusal. Reading the account again tells whether the session has ended.
    if (source?.readyState === source?.CLOSED && failures === 0) onFrame({ name: "recheck" });
    // Its own retry would stop at the first refusal, and knows nothing of where polling has got to.
    source?.close();
    if (!polling) onStatus("offline");
    after(Math.min(FIRST_RETRY_MS * 2 ** failures, LONGEST_RETRY_MS), listen);
    if (++failures >= FAILURES_BEFORE_POLLING) startPolling();
  }

  function startPolling(): void {
    if (!polling) void poll((polling = { count: 0, wasUnreachable: false }));
  }

  async function poll(round: NonNullable<typeof polling>): Promise<void> {
    const end = await readCursor().catch(() => undefined);
    if (round !== polling) return;
    if (end === undefined) {
      round.wasUnreachable = true;
      onStatus("offline");
    } else if (round.wasUnreachable) {
      // It was the server that was away, so the stream deserves a fresh start.
      polling = undefined;
      failures = 0;
      return listen();
    } else {
      onStatus("polling");
      if (end !== cursor()) onFrame({ name: "reset", cursor: end });
      else if (round.count++ % POLLS_PER_RECHECK === 0) onFrame({ name: "recheck" });
    }
    setTimeout(() => round === polling && void poll(round), POLL_MS);
  }

  listen();
  return () => {
    polling = undefined;
    clearTimeout(streamTimer);
    source?.close();
  };
}
