import type { Core } from "../../core.ts";
import type { Guard } from "../outbound/guard.ts";
import { Outbound } from "../outbound/outbound.ts";
import type { AutomationKey } from "./automation-row.ts";
import { Worker } from "./worker.ts";

/** Calls in flight get this long when the server stops. One that is cut short is made again after the start. */
const GRACE_MS = 3000;

/** This node's workers, one for each automation that is switched on. */
export class Workers {
  readonly outbound: Outbound;
  readonly #core: Core;
  readonly #byId = new Map<string, Worker>();
  readonly #leaving = new Set<Promise<void>>();
  #unwatch: (() => void) | undefined;

  constructor(core: Core, guard: Guard) {
    this.#core = core;
    this.outbound = new Outbound(guard);
  }

  /** Has just these at work, and wakes them. */
  employ(enabled: readonly AutomationKey[]): void {
    const wanted = new Set(enabled.map(({ id }) => id));
    for (const [id, worker] of this.#byId) {
      if (wanted.has(id)) continue;
      this.#byId.delete(id);
      const leaving: Promise<void> = worker.stop().finally(() => this.#leaving.delete(leaving));
      this.#leaving.add(leaving);
    }
    for (const key of enabled) {
      if (!this.#byId.has(key.id)) this.#byId.set(key.id, new Worker(this.#core, this.outbound, key));
    }
    if (enabled.length > 0) {
      this.#unwatch ??= this.#core.watcher.watch({ onNews: () => this.#wake() });
      this.#wake();
    } else {
      this.#unwatch?.();
      this.#unwatch = undefined;
    }
  }

  async stop(): Promise<void> {
    this.employ([]);
    const deadline = setTimeout(() => this.outbound.close(), GRACE_MS);
    await Promise.all(this.#leaving);
    clearTimeout(deadline);
    this.outbound.close();
  }

  #wake(): void {
    for (const worker of this.#byId.values()) worker.wake();
  }
}
