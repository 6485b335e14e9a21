import DataLoader from "dataloader";
import type { Row } from "../../domain/collection.ts";
import type { Feed } from "../feed/feed.ts";
import type { Visit } from "../visits.ts";

/** What the resolvers of one operation share. */
export class Operation {
  /** A subscription replaces it before each event, so that relations are read with the permissions of that moment. */
  visit: Visit;
  readonly requestId: string;
  readonly feed: Feed;
  /** Drops the connection of a subscriber that has fallen too far behind. */
  readonly cutOff: () => void;
  readonly #loaders = new Map<string, DataLoader<string, Row | null>>();

  constructor(visit: Visit, requestId: string, feed: Feed, cutOff: () => void) {
    this.visit = visit;
    this.requestId = requestId;
    this.feed = feed;
    this.cutOff = cutOff;
  }

  /** Gathers the rows of one level into one statement. Nothing is kept, since a later mutation may change them. */
  related(slug: string, id: string): Promise<Row | null> {
    let loader = this.#loaders.get(slug);
    if (!loader) {
      const load = async (ids: readonly string[]): Promise<(Row | null)[]> => {
        const rows = await this.visit.items.related(slug, ids);
        return ids.map((each) => rows.get(each) ?? null);
      };
      this.#loaders.set(slug, (loader = new DataLoader(load, { cache: false })));
    }
    return loader.load(id);
  }
}

export interface GraphqlContext {
  operation: Operation;
}
