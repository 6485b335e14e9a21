import type { RowChange } from "../../domain/wire/feed.ts";
import type { Access } from "../access/access.ts";
import type { Clock } from "../clock.ts";
import type { Config } from "../config.ts";
import type { Db } from "../db/dialect.ts";
import type { Visit, Visits } from "../visits.ts";
import type { Snapshot } from "../workspace/workspace-store.ts";
import type { Entry } from "./change-log.ts";
import type { ChannelView } from "./channel-view.ts";
import { isNewer, type LogWatcher } from "./log-watcher.ts";

export type FeedMessage =
  | { type: "change"; cursor: number; channel: string; change: RowChange }
  /** Without a channel, for all. */
  | { type: "reset"; cursor: number; channel?: string }
  /** The definitions, or the caller's own account, have changed. */
  | { type: "workspace" };

export interface SubscriptionParts {
  watcher: LogWatcher;
  clock: Clock;
  database: Db;
  config: Pick<Config, "feedRetention" | "maxFeedLag">;
  visits: Visits;
}

/** Seconds that a reader may take over one batch before its lag counts. A large import is ahead of everyone at first. */
const STALLED_TICKS = 2;

/**
 * One reader's place in the log. Nothing is queued for it: it fetches the next page when its transport has sent the
 * last, so a slow reader costs no more memory than a quick one.
 */
export class Subscription {
  /** Everything up to here has been handed to the transport. */
  cursor: number;
  /** The caller as of the batch being sent. */
  visit: Visit;
  readonly #parts: SubscriptionParts;
  readonly #viewsOf: (access: Access) => ChannelView[];
  readonly #maxBacklog: number;
  #views: ChannelView[];
  #ticksSending: number | undefined;
  #closed = false;
  #retrying = false;
  #wake: (() => void) | undefined;
  #unwatch: (() => void) | undefined;

  /** Throws at once if the caller may not subscribe. */
  constructor(
    parts: SubscriptionParts,
    visit: Visit,
    viewsOf: (access: Access) => ChannelView[],
    { after, maxBacklog = Infinity }: { after?: number; maxBacklog?: number },
  ) {
    this.#maxBacklog = maxBacklog;
    this.#parts = parts;
    this.#viewsOf = viewsOf;
    this.#views = viewsOf(visit.access);
    this.visit = visit;
    this.cursor = after ?? visit.snapshot.cursor;
  }

  /** Ends with `close`, and throws once the caller's key, session or permission has gone. */
  async *batches(cutOff: () => void): AsyncGenerator<FeedMessage[]> {
    if (this.#closed) return;
    const { watcher } = this.#parts;
    this.#unwatch = watcher.watch({
      onNews: () => this.#wake?.(),
      onTick: () => (this.#retrying ? this.#wake?.() : this.#checkLag(cutOff)),
      onClose: () => this.close(),
    });
    try {
      while (!this.#closed) {
        const snapshot = watcher.newest(this.visit.snapshot);
        if (this.cursor === snapshot.cursor && !isNewer(snapshot, this.visit.snapshot)) {
          await new Promise<void>((resolve) => (this.#wake = resolve));
          continue;
        }
        const { messages, cursor } = await this.#advanceOrWait(snapshot);
        this.#ticksSending = 0;
        if (messages.length > 0 && !this.#closed) yield messages;
        this.#ticksSending = undefined;
        this.cursor = cursor;
      }
    } finally {
      this.close();
    }
  }

  close(): void {
    this.#closed = true;
    this.#unwatch?.();
    this.#wake?.();
  }

  /** A database that goes away in the middle of a batch is no reason to end the stream: the batch is read again. */
  async #advanceOrWait(snapshot: Snapshot): Promise<{ messages: FeedMessage[]; cursor: number }> {
    const [visit, views] = [this.visit, this.#views];
    try {
      return await this.#advance(snapshot);
    } catch (error) {
      if (!this.#parts.database.dialect.troubleOf(error)) throw error;
      [this.visit, this.#views, this.#retrying] = [visit, views, true];
      if (!this.#closed) await new Promise<void>((resolve) => (this.#wake = resolve));
      this.#retrying = false;
      return { messages: [], cursor: this.cursor };
    }
  }

  async #advance(snapshot: Snapshot): Promise<{ messages: FeedMessage[]; cursor: number }> {
    const { watcher, clock } = this.#parts;
    const messages: FeedMessage[] = [];
    const former = this.visit.access;
    this.visit = await this.#parts.visits.resume(former.caller, snapshot);
    const { access } = this.visit;
    if (access !== former) {
      this.#views = this.#viewsOf(access);
      const sameUser = JSON.stringify(access.caller.user) === JSON.stringify(former.caller.user);
      if (access.workspace !== former.workspace || !sameUser) messages.push({ type: "workspace" });
    }
    if (this.cursor === snapshot.cursor) return { messages, cursor: this.cursor };

    const entries = snapshot.cursor - this.cursor > this.#maxBacklog ? [] : await watcher.page(this.cursor, snapshot);
    if (!this.#continuesWith(entries[0])) {
      return { messages: [...messages, { type: "reset", cursor: snapshot.cursor }], cursor: snapshot.cursor };
    }
    const now = clock.now();
    for (const entry of entries) {
      const { cursor } = entry;
      const seen: FeedMessage[] = [];
      for (const view of this.#views) {
        const change = view.concerns(entry) ? await view.see(entry, now) : undefined;
        const { channel } = view;
        if (change)
          seen.push(
            change === "reset" ? { type: "reset", cursor, channel } : { type: "change", cursor, channel, change },
          );
      }
      // One message for one cursor, or a reader who dropped between two would resume past the second.
      messages.push(...(seen.length > 1 ? [{ type: "reset", cursor } as const] : seen));
    }
    return { messages, cursor: entries.at(-1)?.cursor ?? this.cursor };
  }

  /** Not when the next entry is pruned or past the retention, nor for a cursor from beyond this log's end. */
  #continuesWith(next: Entry | undefined): boolean {
    return next?.cursor === this.cursor + 1 && Date.parse(next.at) >= Date.now() - this.#parts.config.feedRetention;
  }

  #checkLag(cutOff: () => void): void {
    if (this.#ticksSending === undefined || ++this.#ticksSending <= STALLED_TICKS) return;
    const { watcher, config } = this.#parts;
    if (watcher.newest(this.visit.snapshot).cursor - this.cursor <= config.maxFeedLag) return;
    this.close();
    cutOff();
  }
}
