import { useQuery } from "@tanstack/react-query";
import { useRouteContext } from "@tanstack/react-router";
import { useEffect, useState, useSyncExternalStore } from "react";
import type { LiveStatus } from "../api/live-connection.ts";
import { accountQuery, isSignedOut } from "../api/queries.ts";

/** Keeps the live connection open for as long as the session lasts. */
export function useSession(): { hasEnded: boolean; liveStatus: LiveStatus } {
  const live = useRouteContext({ from: "__root__", select: (clients) => clients.live });
  const { data: account, error } = useQuery(accountQuery);
  const hasEnded = isSignedOut(error);

  useEffect(() => (hasEnded ? undefined : live.open()), [live, hasEnded]);

  // Someone else signed in from another tab. The caches hold the first person's rows, so start over.
  const [firstId] = useState(account?.id);
  const isSomeoneElse = account?.id !== firstId;
  useEffect(() => {
    if (isSomeoneElse) location.reload();
  }, [isSomeoneElse]);

  return { hasEnded, liveStatus: useSyncExternalStore(live.subscribe, live.status) };
}
