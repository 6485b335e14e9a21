import DataLoader from "dataloader";
import type { Row } from "../../domain/collection.ts";
import { badRequest } from "../../domain/errors/failure.ts";
import { ALL_LOCALES } from "../../domain/localized.ts";
import type { Feed } from "../feed/feed.ts";
import type { Items } from "../items/items.ts";
import type { Visit } from "../visits.ts";

/** A `String` cannot hold the map that `*` gives. */
export function oneLocale(locale: string | null | undefined): string | undefined {
  if (locale === ALL_LOCALES) throw badRequest({ field: "locale", reason: "invalid_locale" });
  return locale ?? undefined;
}

/** What the resolvers of one operation share. */
export class Operation {
  /** A subscription replaces it before each event, so that relations are read with the permissions of that moment. */
  visit: Visit;
  readonly requestId: string;
  readonly feed: Feed;
  /** Drops the connection of a subscriber that has fallen too far behind. */
  readonly cutOff: () => void;
  readonly #locales = new WeakMap<Row, string>();
  readonly #loaders = new Map<string, DataLoader<string, Row | null>>();

  constructor(visit: Visit, requestId: string, feed: Feed, cutOff: () => void) {
    this.visit = visit;
    this.requestId = requestId;
    this.feed = feed;
    this.cutOff = cutOff;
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
