import { Access } from "./access/access.ts";
import type { Caller } from "./access/caller.ts";
import type { CallerHeaders, Callers } from "./auth/callers.ts";
import { Items, type ItemsDependencies } from "./items/items.ts";
import type { Snapshot } from "./workspace/workspace-store.ts";

/** One caller at one moment: what every transport starts from. */
export interface Visit {
  snapshot: Snapshot;
  access: Access;
  items: Items;
}

export class Visits {
  readonly #callers: Callers;
  readonly #items: ItemsDependencies;

  constructor(callers: Callers, items: ItemsDependencies) {
    this.#callers = callers;
    this.#items = items;
  }

  async start(headers: CallerHeaders): Promise<Visit> {
    const snapshot = await this.#items.store.snapshot();
    return this.#visit(snapshot, await this.#callers.identify(headers, snapshot.callersVersion));
  }

  /** For a connection that stays open. Throws once its key or session has ended. */
  async resume(caller: Caller, known?: Snapshot): Promise<Visit> {
    const snapshot = known ?? (await this.#items.store.snapshot());
    return this.#visit(snapshot, await this.#callers.refresh(caller, snapshot.callersVersion));
  }

  #visit(snapshot: Snapshot, caller: Caller): Visit {
    const access = Access.of(snapshot.workspace, caller);
    return { snapshot, access, items: new Items(this.#items, access) };
  }
}
