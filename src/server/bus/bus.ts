import type { Logger } from "pino";
import type { Config } from "../config.ts";
import type { Db } from "../db/dialect.ts";
import { messageOf } from "../operator-error.ts";
import type { Connect, Transport } from "./transport.ts";

type Listener = (payload: unknown) => void;

/**
 * Messages to every node, this one included, at most once. Nothing that must not be lost travels here: rows go
 * through the change log, and a message only says "look now".
 */
export class Bus {
  readonly #node = crypto.randomUUID();
  readonly #listeners = new Map<string, Set<Listener>>();
  readonly #log: Logger;
  #transport: Transport | undefined;

  private constructor(log: Logger) {
    this.#log = log;
  }

  /** Through Redis if it is set, else through PostgreSQL; SQLite has one node and needs neither. */
  static async open({ redisUrl, databaseUrl }: Config, db: Db, log: Logger): Promise<Bus> {
    const bus = new Bus(log);
    let connect: Connect | undefined;
    if (redisUrl) connect = (await import("./redis-transport.ts")).redisTransport(redisUrl);
    else if (databaseUrl) connect = (await import("../db/postgres/transport.ts")).postgresTransport(databaseUrl, db);
    bus.#transport = await connect?.({
      receive: (message) => bus.#receive(message),
      warn: (error) => log.warn({ cause: messageOf(error) }, "Other nodes cannot be reached; reconnecting"),
    });
    return bus;
  }

  /** `payload` must survive JSON. Resolves once it has been handed on, and never rejects. */
  async publish(topic: string, payload: unknown = null): Promise<void> {
    this.publishHere(topic, payload);
    await this.publishToOthers(topic, payload);
  }

  publishHere(topic: string, payload: unknown): void {
    for (const listener of this.#listeners.get(topic) ?? []) listener(payload);
  }

  async publishToOthers(topic: string, payload: unknown = null): Promise<void> {
    await this.#transport
      ?.send(JSON.stringify([this.#node, topic, payload]))
      .catch((error: unknown) =>
        this.#log.debug({ topic, cause: messageOf(error) }, "A message to other nodes was lost"),
      );
  }

  /** Gives the function that unsubscribes. */
  subscribe(topic: string, listener: Listener): () => void {
    const listeners = this.#listeners.get(topic) ?? new Set();
    this.#listeners.set(topic, listeners.add(listener));
    return () => {
      if (listeners.delete(listener) && listeners.size === 0) this.#listeners.delete(topic);
    };
  }

  async close(): Promise<void> {
    await this.#transport?.close();
  }

  #receive(message: string): void {
    try {
      const [node, topic, payload] = JSON.parse(message) as [string, string, unknown];
      if (node !== this.#node) this.publishHere(topic, payload);
    } catch (error) {
      this.#log.warn({ cause: messageOf(error) }, "A message from another node was ignored");
    }
  }
}
