import { useRouteContext } from "@tanstack/react-router";
import { useEffect, useEffectEvent } from "react";
import type { LiveEvent } from "./live-connection.ts";

/** Hears the feed while the component is mounted. To keep a React Query fresh, give it a `LiveMeta` instead. */
export function useLiveEvents(listener: (event: LiveEvent) => void): void {
  const live = useRouteContext({ from: "__root__", select: (clients) => clients.live });
  const onEvent = useEffectEvent(listener);
  useEffect(() => live.subscribe((event) => onEvent(event)), [live]);
}
