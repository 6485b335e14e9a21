import { setTimeout as pause } from "node:timers/promises";
import { codeOf } from "../../operator-error.ts";
import type { PreparedConnection } from "./prepared-connection.ts";

const LOCK_WAIT_MS = 30_000;

/** Where SQLite keeps what undoes a savepoint, and what it sorts. A file is slow, but a long transaction needs the room. */
type Scratch = "memory" | "file";

/**
 * The one connection that writes, for one transaction at a time. Brief transactions that arrive in the same turn of
 * the event loop each get a savepoint and share one commit, and so one sync to disk. None is answered before it.
 */
export class Writer {
  readonly connection: PreparedConnection;
  #lastTurn: Promise<void> = Promise.resolve();
  /** The commit that the open group is waiting for. */
  #group: PromiseWithResolvers<void> | undefined;
  #scratch: Scratch = "file";

  constructor(connection: PreparedConnection) {
    this.connection = connection;
  }

  /** Runs `work` with the connection to itself and no transaction open. */
  alone<T>(work: () => T | Promise<T>): Promise<T> {
    return this.#inTurn(() => {
      this.#commitGroup();
      return work();
    });
  }

  transact<T>(work: () => Promise<T>): Promise<T> {
    return this.alone(async () => {
      await this.#begin("file");
      try {
        const result = await work();
        this.connection.exec("commit");
        return result;
      } finally {
        this.#rollBack();
      }
    });
  }

  async transactBriefly<T>(work: () => Promise<T>): Promise<T> {
    const { connection } = this;
    const { result, committed } = await this.#inTurn(async () => {
      const group = this.#group ?? (await this.#openGroup());
      try {
        connection.exec("savepoint member");
        const done = await work();
        connection.exec("release member");
        return { result: done, committed: group.promise };
      } catch (error) {
        this.#undoMember(error);
        throw error;
      }
    });
    await committed;
    return result;
  }

  async #inTurn<T>(work: () => T | Promise<T>): Promise<T> {
    const previous = this.#lastTurn;
    const { promise, resolve } = Promise.withResolvers<void>();
    this.#lastTurn = promise;
    await previous;
    try {
      return await work();
    } finally {
      resolve();
    }
  }

  /** A command in another process may hold the lock. SQLite's own way of waiting for it would stop every read too. */
  async #begin(scratch: Scratch): Promise<void> {
    if (scratch !== this.#scratch) this.connection.raw.pragma(`temp_store = ${scratch}`);
    this.#scratch = scratch;
    for (const deadline = Date.now() + LOCK_WAIT_MS; ; await pause(10)) {
      try {
        return this.connection.exec("begin immediate");
      } catch (error) {
        if (!codeOf(error).startsWith("SQLITE_BUSY") || Date.now() > deadline) throw error;
      }
    }
  }

  async #openGroup(): Promise<PromiseWithResolvers<void>> {
    await this.#begin("memory");
    const group = (this.#group = Promise.withResolvers<void>());
    // It may fail with nobody waiting, if every member was refused.
    group.promise.catch(() => {});
    setImmediate(() => void this.alone(() => {}));
    return group;
  }

  #undoMember(cause: unknown): void {
    try {
      this.connection.exec("rollback to member");
      this.connection.exec("release member");
    } catch {
      // After some errors, such as a full disk, SQLite has rolled back the whole group.
      this.#failGroup(cause);
    }
  }

  #commitGroup(): void {
    if (!this.#group) return;
    try {
      this.connection.exec("commit");
      this.#group.resolve();
      this.#group = undefined;
    } catch (error) {
      this.#failGroup(error);
    }
  }

  #failGroup(cause: unknown): void {
    this.#group?.reject(cause);
    this.#group = undefined;
    this.#rollBack();
  }

  #rollBack(): void {
    if (this.connection.raw.inTransaction) this.connection.exec("rollback");
  }
}
