import { LRUCache } from "lru-cache";
import { Failure } from "../../domain/errors/failure.ts";

const WINDOW_MS = 60_000;

/** Limits failed password attempts in any minute, for each of several keys: an address, an account. */
export class SignInThrottle {
  readonly #limit: number;
  readonly #now: () => number;
  readonly #failures = new LRUCache<string, number[]>({ max: 100_000 });
  readonly #running = new Map<string, Promise<unknown>>();

  constructor(limit: number, now: () => number = Date.now) {
    this.#limit = limit;
    this.#now = now;
  }

  /** Attempts that share a key take turns, so that a burst cannot outrun the count. */
  async attempt<T>(keys: readonly string[], run: () => Promise<T>): Promise<T> {
    this.#refuseIfSpent(keys);
    const turn = Promise.allSettled(keys.flatMap((key) => this.#running.get(key) ?? [])).then(async () => {
      this.#refuseIfSpent(keys);
      try {
        return await run();
      } catch (error) {
        // A lost database is not the caller's failure.
        if (error instanceof Failure)
          for (const key of keys) this.#failures.set(key, [...this.#recent(key), this.#now()]);
        throw error;
      }
    });
    for (const key of keys) this.#running.set(key, turn);
    try {
      return await turn;
    } finally {
      for (const key of keys) if (this.#running.get(key) === turn) this.#running.delete(key);
    }
  }

  #recent(key: string): number[] {
    return (this.#failures.get(key) ?? []).filter((at) => at > this.#now() - WINDOW_MS);
  }

  #refuseIfSpent(keys: readonly string[]): void {
    const oldest = keys.flatMap((key) => this.#recent(key).at(-this.#limit) ?? []);
    if (oldest.length === 0) return;
    const seconds = Math.ceil((Math.max(...oldest) + WINDOW_MS - this.#now()) / 1000);
    throw new Failure("RATE_LIMITED", [{ reason: "too_many_attempts", params: { seconds } }]);
  }
}
