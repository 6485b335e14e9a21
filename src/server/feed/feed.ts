import { badRequest } from "../../domain/errors/failure.ts";
import { allOf, ALWAYS } from "../../domain/filter/filter.ts";
import type { Access } from "../access/access.ts";
import type { Db } from "../db/dialect.ts";
import type { Visit } from "../visits.ts";
import { type Language, languageOf } from "../items/language.ts";
import { type ItemLimits, whereOf, withIds } from "../items/read-items.ts";
import { ChannelView } from "./channel-view.ts";
import { Subscription, type SubscriptionParts } from "./subscription.ts";

export interface Channel {
  slug: string;
  filter?: unknown;
  id?: string;
}

export interface FeedRequest {
  /** `all` is every collection that the caller may read, now or later. */
  channels: readonly Channel[] | "all";
  /** The cursor to resume after; without it, from now. */
  after?: string;
  locale?: string;
  /** For a reader that would rather start afresh than be sent more entries than this at once. */
  maxBacklog?: number;
}

export function cursorIn(after: string | undefined, field = "after"): number | undefined {
  if (!after) return undefined;
  if (/^\d{1,15}$/.test(after)) return Number(after);
  throw badRequest({ field, reason: "invalid_cursor" });
}

/** The change log as each caller may see it. SSE, WebSocket and GraphQL subscriptions all start here. */
export class Feed {
  readonly #parts: SubscriptionParts;
  readonly #db: Db;
  readonly #limits: ItemLimits;

  constructor(parts: SubscriptionParts, limits: ItemLimits) {
    this.#parts = parts;
    this.#db = parts.database;
    this.#limits = limits;
  }

  subscribe(visit: Visit, { channels, after, locale, maxBacklog }: FeedRequest): Subscription {
    const viewsOf = (access: Access): ChannelView[] =>
      this.#viewsOf(access, channels, languageOf(access.workspace, locale));
    return new Subscription(this.#parts, visit, viewsOf, { after: cursorIn(after), maxBacklog });
  }

  #viewsOf(access: Access, channels: FeedRequest["channels"], language: Language): ChannelView[] {
    const readable = access.workspace.collections.filter((collection) => access.grant(collection, "read").exists);
    if (channels === "all" && readable.length === 0) access.requireUser();
    return (channels === "all" ? readable.map(({ slug }): Channel => ({ slug })) : channels).map(
      ({ slug, filter, id }) => {
        const collection = access.collection(slug);
        const where = whereOf({ access, limits: this.#limits, language }, collection, { filter });
        return new ChannelView(
          this.#db,
          access,
          collection,
          allOf(where, id === undefined ? ALWAYS : withIds([id])),
          language,
        );
      },
    );
  }
}
