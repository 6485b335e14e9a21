import type { Logger } from "pino";
import type { Bus } from "../bus/bus.ts";
import { findClash, namesTakenBy } from "../collections/graphql-names.ts";
import type { Config } from "../config.ts";
import { Disposals } from "../disposals.ts";
import type { ExtensionHost, Operation } from "../graphql/context.ts";
import { messageOf, OperatorError } from "../operator-error.ts";
import type { WorkspaceStore } from "../workspace/workspace-store.ts";
import type { Context, Extension, Host, Topic } from "./api.ts";
import { listen, publish } from "./listen.ts";
import type { LoadedExtension } from "./prepare-extension.ts";

interface Parts {
  config: Config;
  bus: Bus;
  log: Logger;
  store: WorkspaceStore;
}

/** The extensions of a running server, with their shared services. */
export class RunningExtensions implements ExtensionHost {
  readonly #parts: Parts;
  readonly #shared = new Map<Extension, unknown>();
  readonly #disposals: Disposals;
  readonly #open = new Set<Operation>();

  private constructor(parts: Parts) {
    this.#parts = parts;
    this.#disposals = new Disposals(parts.log);
  }

  static async start(parts: Parts, extensions: readonly LoadedExtension[]): Promise<RunningExtensions> {
    for (const collection of (await parts.store.current()).collections) {
      for (const { name, names } of extensions) {
        const clash = findClash(names, namesTakenBy(collection));
        if (!clash) continue;
        throw new OperatorError(
          `The extension "${name}" and the collection "${collection.slug}" both use the GraphQL name "${clash}". Rename it in the extension.`,
        );
      }
    }
    const running = new RunningExtensions(parts);
    for (const { name, definition } of extensions) {
      try {
        running.#shared.set(definition, await definition.shared?.(running.#host(running.#disposals)));
      } catch (error) {
        await running.stop();
        throw new OperatorError(`The extension "${name}" could not start: ${messageOf(error).replace(/\.$/, "")}.`);
      }
    }
    return running;
  }

  async createContext(extension: Extension, operation: Operation): Promise<Context> {
    const { bus, config } = this.#parts;
    const { requestId, signal } = operation;
    this.#open.add(operation);
    operation.onDispose(() => this.#open.delete(operation));
    // Not at the top: it brings `graphql`, which a server without extensions loads only when it is asked for.
    const { itemsFacade } = await import("./items-facade.ts");
    let services = this.#shared.get(extension);
    const context: Context = {
      ...this.#host(operation),
      requestId,
      signal,
      // A subscription outlives the permissions that it began with.
      items: itemsFacade(async () => (await operation.revisit()).items),
      listen: (topics, options = {}) =>
        listen(
          { bus, signal, maxLag: config.maxFeedLag, cutOff: operation.cutOff },
          [topics].flat() as Topic<never>[],
          options,
        ),
      get caller() {
        const { caller, admin, roleIds, workspace } = operation.visit.access;
        const user = caller.user && { id: caller.user.id, email: caller.user.email, name: caller.user.name };
        return {
          user,
          admin,
          roles: workspace.roles.filter(({ id }) => roleIds.includes(id)).map(({ id, name }) => ({ id, name })),
        };
      },
      get services() {
        return services;
      },
    };
    const own = await extension.perRequest?.(context);
    if (own !== undefined) services = services === undefined ? own : { ...(services as object), ...(own as object) };
    return context;
  }

  /** Ends the subscriptions, which would otherwise hold a shutdown up. */
  async endSubscriptions(): Promise<void> {
    await Promise.all([...this.#open].filter(({ subscribes }) => subscribes).map((operation) => operation.dispose()));
  }

  stop(): Promise<void> {
    return this.#disposals.run();
  }

  #host(owner: { onDispose(dispose: () => unknown): void }): Host {
    return {
      publish: (topic, payload) => publish(this.#parts.bus, topic, payload),
      onDispose: (dispose) => owner.onDispose(dispose),
    };
  }
}
