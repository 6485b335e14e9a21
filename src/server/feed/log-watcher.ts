import { LRUCache } from "lru-cache";
import type { Db } from "../db/dialect.ts";
import type { Snapshot, WorkspaceStore } from "../workspace/workspace-store.ts";
import { type Entry, readLog } from "./change-log.ts";

const PAGE_SIZE = 200;
/** Finds what no wake-up announced: a lost message, or a command that wrote from another process. */
const POLL_MS = 1000;

export function isNewer(a: Snapshot, b: Snapshot): boolean {
  return a.cursor > b.cursor || a.callersVersion > b.callersVersion;
}

/** Someone who reads the log at their own pace. */
export interface Watcher {
  /** The log has grown, or the workspace or the callers have changed. */
  onNews(): void;
  /** About once a second. */
  onTick?(): void;
  /** The server is stopping. */
  onClose?(): void;
}

/** This node's one look at the end of the log, shared by all its readers. With no readers it does nothing. */
export class LogWatcher {
  readonly #db: Db;
  readonly #store: WorkspaceStore;
  readonly #watchers = new Set<Watcher>();
  // Readers that keep up all ask for the same page, so one statement and one copy serve them all.
  readonly #pages = new LRUCache<string, Promise<Entry[]>>({ max: 16 });
  #latest: Snapshot | undefined;
  #timer: NodeJS.Timeout | undefined;
  #looking = false;
  #wanted = false;

  constructor(db: Db, store: WorkspaceStore) {
    this.#db = db;
    this.#store = store;
  }

  get watcherCount(): number {
    return this.#watchers.size;
  }

  /** Gives the function that stops watching. */
  watch(watcher: Watcher): () => void {
    this.#watchers.add(watcher);
    this.#timer ??= setInterval(() => this.#tick(), POLL_MS);
    this.wake();
    return () => {
      this.#watchers.delete(watcher);
      if (this.#watchers.size > 0) return;
      clearInterval(this.#timer);
      this.#timer = undefined;
      this.#pages.clear();
    };
  }

  /** The newer of what a reader has seen and what this node has. */
  newest(seen: Snapshot): Snapshot {
    return this.#latest && isNewer(this.#latest, seen) ? this.#latest : seen;
  }

  /**
   * The next entries after a cursor, no further than the snapshot reaches. A rule or key that changed before any of
   * them was written is therefore already changed in the snapshot.
   */
  page(after: number, { cursor }: Snapshot): Promise<Entry[]> {
    const upTo = Math.min(cursor, after + PAGE_SIZE);
    if (upTo <= after) return Promise.resolve([]);
    const key = `${after} ${upTo}`;
    let page = this.#pages.get(key);
    if (!page) {
      this.#pages.set(key, (page = readLog(this.#db, after, upTo)));
      page.catch(() => this.#pages.delete(key));
    }
    return page;
  }

  wake(): void {
    this.#wanted = true;
    if (this.#looking || this.#watchers.size === 0) return;
    this.#looking = true;
    void this.#look();
  }

  close(): void {
    for (const watcher of this.#watchers) watcher.onClose?.();
  }

  async #look(): Promise<void> {
    this.#wanted = false;
    // While the database is away, streams stay open and the next poll asks again.
    const snapshot = await this.#store.snapshot().catch(() => undefined);
    this.#looking = false;
    if (snapshot && (!this.#latest || isNewer(snapshot, this.#latest))) {
      this.#latest = snapshot;
      for (const watcher of this.#watchers) watcher.onNews();
    }
    if (this.#wanted) this.wake();
  }

  #tick(): void {
    this.#pages.clear();
    for (const watcher of this.#watchers) watcher.onTick?.();
    this.wake();
  }
}
