import type { AutomationColumns } from "../../db/automation-tables.ts";
import type { Db } from "../../db/dialect.ts";
import type { AutomationKey } from "./automation-row.ts";

const LEASE_MS = 10_000;
const RENEW_MS = 3000;

type Held = Pick<AutomationColumns, "leasedBy" | "leasedUntil">;

/**
 * Gives an automation to one node at a time, which keeps its order and spares receivers a double call. It lapses when
 * that node idles or dies. Writes do not depend on it: each also checks that nobody has made it already.
 */
export class Lease {
  readonly #db: Db;
  readonly #key: AutomationKey;
  readonly #holder = crypto.randomUUID();
  /** A lease from before this moment is void. */
  readonly #voidUntil: number;

  /** A node that is `alone` need not wait out the lease that it held before a crash. */
  constructor(db: Db, key: AutomationKey, alone: boolean) {
    this.#db = db;
    this.#key = key;
    this.#voidUntil = alone ? performance.timeOrigin + LEASE_MS : 0;
  }

  /** When another node's hold ends, if one has it. */
  takenUntil({ leasedBy, leasedUntil }: Held): number | undefined {
    const until = Date.parse(leasedUntil);
    return leasedBy !== this.#holder && until > Math.max(Date.now(), this.#voidUntil) ? until : undefined;
  }

  /** Does nothing if another node has taken the lease since it was `seen`. */
  async during(seen: Held, work: () => Promise<void>): Promise<void> {
    const ample = seen.leasedBy === this.#holder && Date.parse(seen.leasedUntil) > Date.now() + LEASE_MS - RENEW_MS;
    if (!ample && !(await this.#set(LEASE_MS, seen))) return;
    // A renewal that fails is made up for by the next.
    const renewal = setInterval(() => void this.#set(LEASE_MS).catch(() => {}), RENEW_MS);
    await work().finally(() => clearInterval(renewal));
  }

  async release(): Promise<void> {
    await this.#set(0);
  }

  async #set(ms: number, seen?: Held): Promise<boolean> {
    const { numUpdatedRows } = await this.#db.kysely
      .updateTable(this.#key.table)
      .set({ leasedBy: this.#holder, leasedUntil: new Date(Date.now() + ms).toISOString() })
      .where("id", "=", this.#key.id)
      .where((eb) => {
        const mine = eb("leasedBy", "=", this.#holder);
        return seen ? mine.or(eb.and({ leasedBy: seen.leasedBy, leasedUntil: seen.leasedUntil })) : mine;
      })
      .executeTakeFirstOrThrow();
    return numUpdatedRows > 0;
  }
}
