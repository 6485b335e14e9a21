import DataLoader from "dataloader";
import type { Logger } from "pino";
import type { Row } from "../../domain/collection.ts";
import { badRequest } from "../../domain/errors/failure.ts";
import { ALL_LOCALES } from "../../domain/localized.ts";
import { Disposals } from "../disposals.ts";
import type { Context, Extension } from "../extensions/api.ts";
import type { Feed } from "../feed/feed.ts";
import type { Items } from "../items/items.ts";
import type { Visit, Visits } from "../visits.ts";

/** A `String` cannot hold the map that `*` gives. */
export function oneLocale(locale: string | null | undefined): string | undefined {
  if (locale === ALL_LOCALES) throw badRequest({ field: "locale", reason: "invalid_locale" });
  return locale ?? undefined;
}

export interface ExtensionHost {
  createContext(extension: Extension, operation: Operation): Promise<Context>;
}

/** What every operation of one server draws on. */
export interface OperationParts {
  feed: Feed;
  visits: Visits;
  log: Logger;
  extensionHost: ExtensionHost;
}

/** What the resolvers of one operation share. */
export class Operation {
  /** A subscription replaces it before each event, so that the event is resolved with the permissions of that moment. */
  visit: Visit;
  subscribes = false;
  readonly requestId: string;
  readonly feed: Feed;
  /** Drops the connection of a subscriber that has fallen too far behind. */
  readonly cutOff: () => void;
  readonly #parts: OperationParts;
  readonly #locales = new WeakMap<Row, string>();
  readonly #loaders = new Map<string, DataLoader<string, Row | null>>();
  readonly #contexts = new Map<Extension, Promise<Context>>();
  readonly #disposals: Disposals;
  // Made on demand, since only extensions need one.
  #ending: AbortController | undefined;

  constructor(parts: OperationParts, visit: Visit, requestId: string, cutOff: () => void) {
    this.#parts = parts;
    this.#disposals = new Disposals(parts.log);
    this.visit = visit;
    this.requestId = requestId;
    this.feed = parts.feed;
    this.cutOff = cutOff;
  }

  get signal(): AbortSignal {
    return (this.#ending ??= new AbortController()).signal;
  }

  /** Brings a subscription's caller up to date. Throws once their key or session has ended. */
  async revisit(): Promise<Visit> {
    if (this.subscribes) this.visit = await this.#parts.visits.resume(this.visit.access.caller);
    return this.visit;
  }

  contextFor(extension: Extension): Promise<Context> {
    let context = this.#contexts.get(extension);
    if (!context) this.#contexts.set(extension, (context = this.#parts.extensionHost.createContext(extension, this)));
    return context;
  }

  onDispose(step: () => unknown): void {
    this.#disposals.onDispose(step);
  }

  dispose(): Promise<void> {
    this.#ending?.abort();
    return this.#disposals.run();
  }

  items(locale: string | null | undefined): Items {
    return this.visit.items.inLocale(oneLocale(locale));
  }

  /** Notes a row's language, in which its relations are then read too. */
  inLocale<R extends Row | null | undefined>(row: R, locale: string | null | undefined): R {
    if (row && locale) this.#locales.set(row, locale);
    return row;
  }

  /** Gathers the rows of one level into one statement. Nothing is kept, since a later mutation may change them. */
  related(from: Row, slug: string, id: string): Promise<Row | null> {
    const locale = this.#locales.get(from);
    const key = `${slug} ${locale}`;
    let loader = this.#loaders.get(key);
    if (!loader) {
      const load = async (ids: readonly string[]): Promise<(Row | null)[]> => {
        const rows = await this.items(locale).related(slug, ids);
        return ids.map((each) => this.inLocale(rows.get(each) ?? null, locale));
      };
      this.#loaders.set(key, (loader = new DataLoader(load, { cache: false })));
    }
    return loader.load(id);
  }
}

export interface GraphqlContext {
  operation: Operation;
}
