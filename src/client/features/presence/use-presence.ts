import { useQuery, useQueryClient } from "@tanstack/react-query";
import { useEffect, useState, useSyncExternalStore } from "react";
import { PRESENCE_BEAT_MS, type PresenceInput, type Viewer } from "../../../domain/wire/teamwork.ts";
import { accountQuery } from "../../api/queries.ts";
import { randomId } from "../../api/random-id.ts";
import { rest, rowPath } from "../../api/rest.ts";
import { useDebounced } from "../../ui/use-debounced.ts";

export interface Presence {
  viewers: readonly Viewer[];
  /** The server has been told. Only from then on does it send this row's nudges. */
  hasArrived: boolean;
  setField: (name: string | null) => void;
}

const tab = randomId();
let lastMessage: Promise<unknown> = Promise.resolve();

/** One after the other, or a late beat would undo a departure. A lost one needs no repair: the next replaces it. */
function inTurn<Data>(send: () => Promise<Data>): Promise<Data | undefined> {
  const sent = lastMessage.then(send).catch(() => undefined);
  lastMessage = sent;
  return sent;
}

function onVisibilityChange(listener: () => void): () => void {
  document.addEventListener("visibilitychange", listener);
  return () => document.removeEventListener("visibilitychange", listener);
}

/** Tells the others that this person is looking at a row, for as long as the tab is in view, and lists them. */
export function usePresence(collection: string, id: string, exists: boolean): Presence {
  const queryClient = useQueryClient();
  const isVisible = useSyncExternalStore(onVisibilityChange, () => !document.hidden);
  const isSignedIn = useQuery(accountQuery).isSuccess;
  const isHere = exists && isVisible && isSignedIn;
  const path = `${rowPath(collection, id)}/presence`;
  const [focused, setField] = useState<string | null>(null);
  const field = useDebounced(focused);
  const [arrivedAt, setArrivedAt] = useState<string>();
  const hasArrived = isHere && arrivedAt === path;

  const { data: viewers = [] } = useQuery({
    queryKey: ["presence", path],
    queryFn: () => rest<Viewer[]>("GET", path),
    meta: { nudge: { topic: "presence", collection, id } },
    enabled: hasArrived,
    gcTime: 0,
  });

  useEffect(() => {
    if (!isHere) return undefined;
    let isCurrent = true;
    async function beat(): Promise<void> {
      const others = await inTurn(() => rest<Viewer[]>("PUT", path, { tab, field } satisfies PresenceInput));
      if (!isCurrent) return;
      // A nudge that overtook this answer has marked the list as stale, and must still be followed.
      const queryKey = ["presence", path];
      if (others && !queryClient.getQueryState(queryKey)?.isInvalidated) queryClient.setQueryData(queryKey, others);
      setArrivedAt(path);
    }
    void beat();
    const timer = setInterval(() => void beat(), PRESENCE_BEAT_MS);
    return () => {
      isCurrent = false;
      clearInterval(timer);
    };
  }, [queryClient, isHere, path, field]);

  useEffect(() => {
    if (!isHere) return undefined;
    function leave(): void {
      if (queryClient.getQueryState(accountQuery.queryKey)?.error) return;
      void inTurn(() => rest("DELETE", `${path}?tab=${tab}`, undefined, { keepalive: true }));
    }
    addEventListener("pagehide", leave);
    return () => {
      removeEventListener("pagehide", leave);
      setArrivedAt(undefined);
      leave();
    };
  }, [queryClient, isHere, path]);

  return { viewers: hasArrived ? viewers : [], hasArrived, setField };
}
