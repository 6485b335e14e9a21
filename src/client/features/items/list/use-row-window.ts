import { useEffect, useLayoutEffect, useRef, useState } from "react";
import { useLiveQuery } from "../../../api/use-live-query.ts";
import type { RowDocuments } from "../row-documents.ts";
import type { Viewport } from "./viewport.ts";
import { driftBetween, type ListedRow, nextRequest, type RowWindow, TOP, totalOf, windowOf } from "./window-plan.ts";

export interface ListQuery {
  filter?: unknown;
  q?: string;
  sort?: string;
}

export interface ListRows {
  /** Undefined until the first answer. It stays while another filter or sort loads. */
  window: RowWindow | undefined;
  at: (index: number) => ListedRow | undefined;
  /** How many rows there are to scroll through, as far as is known. */
  total: number;
  /** Comes later than the rows, and may not come at all. */
  count: number | undefined;
  /** The rows answer another filter or sort, or there are none yet. */
  isStale: boolean;
  error: Error | undefined;
  retry: () => void;
}

/** One live query that follows the viewport, with a single request under way however fast someone scrolls. */
export function useRowWindow(documents: RowDocuments, query: ListQuery, locale: string, viewport: Viewport): ListRows {
  const matching = { filter: query.filter, q: query.q, locale };
  const matchKey = JSON.stringify(matching);
  const key = JSON.stringify([matchKey, query.sort]);

  const [asked, setAsked] = useState({ key, request: TOP });
  if (asked.key !== key) setAsked({ key, request: TOP });
  const request = asked.key === key ? asked.request : TOP;
  const page = useLiveQuery<{ rows: ListedRow[] }>(documents.list, { ...matching, sort: query.sort, ...request.page });
  const answer = page.isLoading || page.error ? undefined : page.data?.rows;

  const [held, setHeld] = useState<{ key: string; matchKey: string; window: RowWindow }>();
  const window = held?.window;
  const isStale = held?.key !== key;
  if (answer && (isStale || answer !== window?.rows || request !== window.request))
    setHeld({ key, matchKey, window: windowOf(request, answer) });

  // The count starts once the rows are in, so that it cannot get ahead of them at the database.
  const waits = held?.matchKey !== matchKey;
  const totals = useLiveQuery<{ totals: { count: number }[] }>(documents.count, matching, waits);
  const count = waits || totals.isLoading || totals.error ? undefined : totals.data?.totals[0]?.count;
  const total = window ? totalOf(window, count) : 0;

  const drawn = useRef(held);
  useLayoutEffect(() => {
    const old = drawn.current;
    drawn.current = held;
    const isSameList = old && held && old.key === held.key;
    // At the very top, new rows are meant to come into sight.
    const keepsPlace = isSameList && old !== held && viewport.offset() > 0;
    viewport.resize(total, keepsPlace ? driftBetween(old.window, held.window, viewport.view()) : 0);
    if (!isSameList && viewport.offset() > 0) viewport.scrollTo(0);
  }, [held, total, viewport]);

  const isSettled = !isStale && answer !== undefined && request === window?.request;
  useEffect(() => {
    if (!isSettled || !window) return undefined;
    const follow = (): void => {
      const next = nextRequest(window, viewport.view(), count);
      if (!next || JSON.stringify(next) === JSON.stringify(window.request)) return;
      unsubscribe();
      setAsked({ key, request: next });
    };
    const unsubscribe = viewport.subscribe(follow);
    follow();
    return unsubscribe;
  }, [isSettled, window, count, key, viewport]);

  const at = (index: number): ListedRow | undefined => window?.rows[index - window.start];
  return { window, at, total, count, isStale, error: page.error, retry: page.retry };
}
