import { useQuery } from "@tanstack/react-query";
import { useRouteContext } from "@tanstack/react-router";
import { useEffect, useState, useSyncExternalStore } from "react";
import { guardDrafts } from "../api/draft-store.ts";
import type { LiveConnection, LiveStatus } from "../api/live-connection.ts";
import { accountQuery, isSignedOut } from "../api/queries.ts";
import { useAccount } from "../api/use-workspace.ts";

interface Session {
  hasEnded: boolean;
  /** Someone else signed in from another tab, and the page is about to start over. */
  isSomeoneElse: boolean;
  liveStatus: LiveStatus;
}

/** A page that is put to sleep hands the connection on at once, instead of leaving the other tabs to notice. */
function openWhileAwake(live: LiveConnection, userId: string): () => void {
  const listening = new AbortController();
  let close: (() => void) | undefined;
  const wake = (): void => void (close ??= live.open(userId));
  function sleep(): void {
    close?.();
    close = undefined;
  }
  addEventListener("pagehide", sleep, listening);
  addEventListener("pageshow", wake, listening);
  document.addEventListener("freeze", sleep, listening);
  document.addEventListener("resume", wake, listening);
  wake();
  return () => {
    listening.abort();
    sleep();
  };
}

/** Keeps the live connection open for as long as the session lasts. */
export function useSession(): Session {
  const live = useRouteContext({ from: "__root__", select: (clients) => clients.live });
  const hasEnded = isSignedOut(useQuery(accountQuery).error);
  const { id } = useAccount();
  const [userId] = useState(id);
  const isSomeoneElse = id !== userId;

  useEffect(() => (hasEnded ? undefined : openWhileAwake(live, userId)), [live, userId, hasEnded]);
  useEffect(() => guardDrafts(userId), [userId]);
  // The caches hold the first person's rows.
  useEffect(() => {
    if (isSomeoneElse) location.reload();
  }, [isSomeoneElse]);

  return { hasEnded, isSomeoneElse, liveStatus: useSyncExternalStore(live.subscribe, live.status) };
}
