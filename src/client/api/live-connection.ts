import type { ChannelChange, Nudge } from "../../domain/wire/feed.ts";
import { readChangeCursor } from "./change-cursor.ts";
import { type FeedTransport, type Frame, type LiveStatus, readFeed } from "./feed-reader.ts";
import { joinElection } from "./tab-election.ts";

export type { LiveStatus };

export type LiveEvent =
  /** Rows changed. A burst arrives as one event. */
  | { type: "changes"; changes: ChannelChange[] }
  /** Something besides rows has changed. */
  | { type: "nudge"; nudge: Nudge }
  /** Collections, settings, permissions or the caller's own account may have changed. */
  | { type: "workspace" }
  /** No change to a row was missed, but a nudge or a change to the workspace may have been. */
  | { type: "recheck" }
  /** Anything may have been missed, so read everything afresh. */
  | { type: "reset" }
  | { type: "status" };

export interface LiveConnection {
  /** Notes where the log ends. Rows that are read after this settles need not be read again on connecting. */
  mark: () => Promise<void>;
  /** Starts listening, and keeps reconnecting until the returned function is called. */
  open: (userId: string) => () => void;
  /** This tab has written rows. If the feed will not tell of that, everything is read afresh. */
  noteWrite: () => void;
  subscribe: (listener: (event: LiveEvent) => void) => () => void;
  status: () => LiveStatus;
}

/** What the tab that reads the feed passes on to the others. */
interface News {
  status: LiveStatus;
  /** Its cursor before the frame. A tab that has not got that far has missed something. */
  after: number | undefined;
  frame?: Frame;
}

interface Transport extends FeedTransport {
  openChannel: () => BroadcastChannel;
}

const BURST_MS = 100;

const BROWSER: Transport = {
  connect: (url) => new EventSource(url),
  readCursor: readChangeCursor,
  // Tabs of two releases can be open at once. A change to the messages needs another name.
  openChannel: () => new BroadcastChannel("dragoman-feed-1"),
};

export function createLiveConnection(transport = BROWSER): LiveConnection {
  const listeners = new Set<(event: LiveEvent) => void>();
  let status: LiveStatus = "connecting";
  let cursor: number | undefined;
  let hasOpened = false;
  let burst: ChannelChange[] = [];

  function emit(event: LiveEvent): void {
    for (const listener of listeners) listener(event);
  }

  function setStatus(next: LiveStatus): void {
    if (next === status) return;
    status = next;
    emit({ type: "status" });
  }

  function gather(change: ChannelChange): void {
    if (burst.push(change) > 1) return;
    setTimeout(() => {
      const changes = burst;
      burst = [];
      emit({ type: "changes", changes });
    }, BURST_MS);
  }

  function resetTo(end: number | undefined): void {
    cursor = end;
    emit({ type: "reset" });
  }

  function apply({ name, json = "{}", cursor: end }: Frame): void {
    if (name === "reset" || (cursor === undefined && end !== undefined)) return resetTo(end);
    // A tab that takes over may start from further back than this one is.
    const isNew = end !== undefined && cursor !== undefined && end > cursor;
    if (isNew) cursor = end;
    if (name === "message" && isNew) gather(JSON.parse(json) as ChannelChange);
    else if (name === "nudge") emit({ type: "nudge", nudge: JSON.parse(json) as Nudge });
    else if (name === "workspace") emit({ type: "workspace" });
    else if (name === "ready" || name === "closed" || name === "recheck") emit({ type: "recheck" });
  }

  function follow({ status: theirs, after, frame }: News): void {
    if (after !== undefined && (cursor === undefined || after > cursor)) resetTo(after);
    else if (status === "connecting" && theirs === "live") emit({ type: "recheck" });
    setStatus(theirs);
    if (frame) apply(frame);
  }

  const summary = (): News => ({ status, after: cursor });

  function hold(tell: (news: News) => void): () => void {
    return readFeed({
      ...transport,
      cursor: () => cursor,
      onFrame(frame) {
        tell({ ...summary(), frame });
        apply(frame);
      },
      onStatus(next) {
        setStatus(next);
        tell(summary());
      },
    });
  }

  return {
    async mark() {
      // Only before the first screen: later, rows that are older than the answer may already be shown.
      if (hasOpened) return;
      const end = await transport.readCursor().catch(() => undefined);
      if (!hasOpened) cursor = end;
    },
    open(userId) {
      hasOpened = true;
      setStatus("connecting");
      const onStranger = (): void => emit({ type: "recheck" });
      return joinElection({ channel: transport.openChannel(), userId, hold, summary, onNews: follow, onStranger });
    },
    noteWrite() {
      if (status !== "live") emit({ type: "reset" });
    },
    status: () => status,
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}
