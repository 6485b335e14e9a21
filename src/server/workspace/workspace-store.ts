import { CompiledQuery } from "kysely";
import type { Database } from "../db/database.ts";
import type { Db } from "../db/dialect.ts";
import type { Tables } from "../db/tables.ts";
import { loadWorkspace } from "./load-workspace.ts";
import type { Workspace } from "./workspace.ts";

type State = Tables["dragoman_state"];

/** The definitions, the accounts' version and the log's end, as of one moment. */
export interface Snapshot {
  workspace: Workspace;
  callersVersion: number;
  cursor: number;
}

export type Change<T> = (trx: Db, workspace: Workspace) => Promise<T>;

const READ_STATE = CompiledQuery.raw('select "cursor", "workspaceVersion", "callersVersion" from dragoman_state');

async function readState({ kysely }: Db): Promise<State> {
  const [state] = (await kysely.executeQuery<State>(READ_STATE)).rows;
  if (!state) throw new Error("The table dragoman_state has lost its row.");
  return state;
}

/**
 * Every request reads one row of version numbers, and every cache goes by them. That is what makes a change count
 * from the next request on, whichever node or command made it, with no message that could be lost.
 */
export class WorkspaceStore {
  readonly #database: Database;
  readonly #onChange: () => void;
  #latest: Workspace | undefined;
  #next: Promise<Snapshot> | undefined;
  #loading: Promise<void> | undefined;

  constructor(database: Database, onChange: () => void = () => {}) {
    this.#database = database;
    this.#onChange = onChange;
  }

  /** As of some moment after the call. Those who ask in one turn of the event loop share one read, made after it. */
  snapshot(): Promise<Snapshot> {
    return (this.#next ??= new Promise((resolve) => {
      setImmediate(() => {
        this.#next = undefined;
        resolve(this.#read());
      });
    }));
  }

  async #read(): Promise<Snapshot> {
    for (;;) {
      const { workspaceVersion, callersVersion, cursor } = await readState(this.#database);
      if (this.#latest?.version === workspaceVersion) return { workspace: this.#latest, callersVersion, cursor };
      await (this.#loading ??= this.#load(workspaceVersion).finally(() => (this.#loading = undefined)));
    }
  }

  async current(): Promise<Workspace> {
    return (await this.snapshot()).workspace;
  }

  /** Changes collections, roles, rules or settings, and possibly callers too. */
  change<T>(work: Change<T>): Promise<T> {
    return this.#transact(work, 1);
  }

  /** Changes users, their roles, their sessions or keys. */
  changeCallers<T>(work: Change<T>): Promise<T> {
    return this.#transact(work, 0);
  }

  // A change during the load leaves a mixture under an old number; `snapshot` then sees the new one and loads again.
  async #load(version: number): Promise<void> {
    const workspace = await loadWorkspace(this.#database, version);
    if ((await readState(this.#database)).workspaceVersion === version) this.#latest = workspace;
  }

  async #transact<T>(work: Change<T>, workspaceStep: 0 | 1): Promise<T> {
    const result = await this.#database.transaction(async (trx) => {
      await trx.dialect.lockWorkspace(trx.kysely);
      const { workspaceVersion } = await readState(trx);
      const known = this.#latest?.version === workspaceVersion ? this.#latest : undefined;
      const done = await work(trx, known ?? (await loadWorkspace(trx, workspaceVersion)));
      // Last, as in every writer: this row's lock is held until the commit.
      await trx.kysely
        .updateTable("dragoman_state")
        .set("workspaceVersion", workspaceVersion + workspaceStep)
        .set("callersVersion", (column) => column("callersVersion", "+", 1))
        .execute();
      return done;
    });
    this.#onChange();
    return result;
  }
}
