import type { Row } from "../../../../domain/collection.ts";

export interface ListedRow extends Row {
  _cursor: string;
}

/** Rows by their place in the list, both ends included. */
export interface RowRange {
  first: number;
  last: number;
}

export interface WindowRequest {
  /** The place that the first row of a full answer has. */
  start: number;
  page: { limit: number; after?: string; before?: string; offset?: number };
}

/** The only rows that a list holds: those on screen, and a margin on each side. */
export interface RowWindow {
  request: WindowRequest;
  start: number;
  rows: readonly ListedRow[];
  isLast: boolean;
}

const MARGIN = 40;
/** The next window is asked for once the screen comes this close to the edge. */
const NEAR = 15;
const LEAST_SIZE = 110;

/** Enough for most screens, and quick to arrive. */
export const TOP: WindowRequest = { start: 0, page: { limit: 50 } };

export function windowOf(request: WindowRequest, rows: readonly ListedRow[]): RowWindow {
  const { limit, before, offset } = request.page;
  const isShort = rows.length < limit;
  // A page that was read backward comes short only at the top of the list.
  if (before) return { request, rows, start: isShort ? 0 : request.start, isLast: before === "end" && !offset };
  return { request, rows, start: request.start, isLast: isShort };
}

/** How many rows there are to scroll through. The rows themselves are believed before the count. */
export function totalOf({ start, rows, isLast }: RowWindow, count: number | undefined): number {
  const end = start + rows.length;
  // A full page suggests that more follow, unless the count says that it ends just there.
  if (!isLast) return count === end ? end : Math.max(count ?? 0, end + 1);
  return rows.length > 0 ? end : Math.min(end, count ?? end);
}

/** What to read so that `range` is covered, or undefined while it is. A cursor is used wherever one is at hand. */
export function nextRequest(
  { request, start: held, rows, isLast }: RowWindow,
  { first, last }: RowRange,
  count: number | undefined,
): WindowRequest | undefined {
  const limit = Math.max(LEAST_SIZE, last - first + 1 + 2 * MARGIN);
  const lacksAbove = held > 0 && first - NEAR < held;
  const lacksBelow = !isLast && last + NEAR >= held + rows.length;
  if (!lacksAbove && !lacksBelow) {
    // Read again by offset, the window would slide with every row added above it, and pay for the skip each time.
    const isAdrift = request.page.offset !== undefined && held > 0;
    return isAdrift && rows[0] ? { start: held + 1, page: { limit, after: rows[0]._cursor } } : undefined;
  }

  const start = Math.max(0, first - MARGIN);
  if (start === 0) return { start, page: { limit } };
  const previous = rows[start - 1 - held];
  if (previous) return { start, page: { limit, after: previous._cursor } };
  const following = rows[start + limit - held];
  if (following) return { start, page: { limit, before: following._cursor } };
  if (count === undefined || start < count / 2) return { start, page: { limit, offset: start } };
  const offset = Math.max(0, count - start - limit);
  return { start: Math.max(0, count - offset - limit), page: { limit, before: "end", offset } };
}

/** By how many places most of the rows in `range` have moved. Scrolling as far keeps them where they were. */
export function driftBetween(old: RowWindow, now: RowWindow, { first, last }: RowRange): number {
  const places = new Map(now.rows.map(({ id }, at) => [id, now.start + at]));
  const votes = new Map<number, number>();
  for (let place = first; place <= last; place++) {
    const found = places.get(old.rows[place - old.start]?.id ?? "");
    if (found !== undefined) votes.set(found - place, (votes.get(found - place) ?? 0) + 1);
  }
  return [...votes].toSorted(([, a], [, b]) => b - a)[0]?.[0] ?? 0;
}
