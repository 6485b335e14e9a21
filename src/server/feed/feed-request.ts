import { badRequest, notFound } from "../../domain/errors/failure.ts";
import { ALL_ITEMS_CHANNEL } from "../../domain/wire/feed.ts";
import { checkCount } from "../items/read-items.ts";
import type { FeedRequest } from "./feed.ts";

const MAX_CHANNELS = 100;
const PATH = /^\/api\/realtime\/(?:([^/]+)\/)?subscribe$/;

export interface StreamRequest extends FeedRequest {
  /** On the route for several channels, each change names its channel and the stream carries more than rows. */
  several: boolean;
}

function slugIn(channel: string): string {
  const slug = /^items(?::|%3A)(.+)$/i.exec(channel)?.[1];
  if (!slug) throw notFound({ field: channel, reason: "unknown_route" });
  return slug;
}

/** Reads either feed route, alike for SSE and WebSocket. Undefined for any other path. */
export function readStreamRequest(url: URL, lastEventId: string | undefined): StreamRequest | undefined {
  const match = PATH.exec(url.pathname);
  if (!match) return undefined;
  const { searchParams } = url;
  // A browser that reconnects repeats the URL, so the header is the later of the two.
  const after = lastEventId || (searchParams.get("after") ?? undefined);
  const backlog = searchParams.get("maxBacklog");
  const maxBacklog = backlog ? checkCount("maxBacklog", Number(backlog), Number.MAX_SAFE_INTEGER) : undefined;
  const start = { after, maxBacklog, locale: searchParams.get("locale") ?? undefined };
  if (match[1])
    return { several: false, ...start, channels: [{ slug: slugIn(match[1]), filter: searchParams.get("filter") }] };

  const names = [...new Set((searchParams.get("channels") ?? "").split(",").flatMap((name) => name.trim() || []))];
  if (names.length === 0) throw badRequest({ field: "channels", reason: "required" });
  if (names.length > MAX_CHANNELS) {
    throw badRequest({ field: "channels", reason: "too_many_values", params: { max: MAX_CHANNELS } });
  }
  if (names.includes(ALL_ITEMS_CHANNEL)) return { several: true, ...start, channels: "all" };
  const channels = names.map((name) => ({ slug: slugIn(name), filter: searchParams.get(`filter.${name}`) }));
  return { several: true, ...start, channels };
}
