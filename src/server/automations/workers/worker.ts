import { setTimeout as pause, setImmediate as nextTurn } from "node:timers/promises";
import type { Core } from "../../core.ts";
import type { Tables } from "../../db/tables.ts";
import { planFlow } from "../flows/plan-flow.ts";
import type { Outbound } from "../outbound/outbound.ts";
import { planWebhook } from "../webhooks/plan-webhook.ts";
import type { AutomationKey, AutomationTable } from "./automation-row.ts";
import { Lease } from "./lease.ts";
import { LogReader } from "./log-reader.ts";
import { AT_ONCE, WHEN_WOKEN } from "./plan.ts";

/** Under a stream of writes, an automation looks once for all those of this long. */
const REST_MS = 20;
const AFTER_FAILURE_MS = 2000;
/** Far below what a timer can hold, and soon enough after the clock has been set. */
const LONGEST_SLEEP_MS = 3_600_000;

/** Works for one automation and waits for no other, so that a dead receiver holds up only its own. */
export class Worker {
  readonly #core: Core;
  readonly #outbound: Outbound;
  readonly #key: AutomationKey;
  readonly #lease: Lease;
  readonly #reader: LogReader;
  #running: Promise<void> | undefined;
  #timer: NodeJS.Timeout | undefined;
  #wanted = false;
  #stopped = false;

  constructor(core: Core, outbound: Outbound, key: AutomationKey) {
    this.#core = core;
    this.#outbound = outbound;
    this.#key = key;
    this.#lease = new Lease(core.database, key, core.config.databaseUrl === undefined);
    this.#reader = new LogReader(core, key);
  }

  wake(): void {
    this.#wanted = true;
    if (!this.#stopped) this.#running ??= this.#run();
  }

  /** Lets the piece of work in hand finish, then hands the automation to any other node. */
  async stop(): Promise<void> {
    this.#stopped = true;
    await this.#running;
    clearTimeout(this.#timer);
    // Without the database the lease lapses by itself.
    await this.#lease.release().catch(() => {});
  }

  async #run(): Promise<void> {
    clearTimeout(this.#timer);
    let next: number;
    do {
      this.#wanted = false;
      next = await this.#takeTurn().catch((err: unknown) => {
        if (!this.#stopped) this.#core.log.warn({ err, automation: this.#key.id }, "An automation was interrupted");
        return Date.now() + AFTER_FAILURE_MS;
      });
      await (next === AT_ONCE ? nextTurn() : pause(REST_MS));
    } while (!this.#stopped && (next === AT_ONCE || this.#wanted));
    this.#running = undefined;
    if (next !== WHEN_WOKEN)
      this.#timer = setTimeout(() => this.wake(), Math.min(Math.max(next - Date.now(), 0), LONGEST_SLEEP_MS));
  }

  async #takeTurn(): Promise<number> {
    const core = this.#core;
    const snapshot = await core.store.snapshot();
    const stored = (await core.database.kysely
      .selectFrom(this.#key.table)
      .selectAll()
      .select((eb) => eb.selectFrom("dragoman_state").select("workspaceVersion").as("version"))
      .where("id", "=", this.#key.id)
      .executeTakeFirst()) as (Tables[AutomationTable] & { version: number }) | undefined;
    if (!stored?.enabled) return WHEN_WOKEN;
    if (stored.version !== snapshot.workspace.version) return AT_ONCE;
    const takenUntil = this.#lease.takenUntil(stored);
    if (takenUntil !== undefined) return takenUntil;

    const turn = { core, outbound: this.#outbound, reader: this.#reader, snapshot };
    const plan = await ("url" in stored ? planWebhook({ ...turn, stored }) : planFlow({ ...turn, stored }));
    if (typeof plan === "number") return plan;
    await this.#lease.during(stored, plan);
    return AT_ONCE;
  }
}
