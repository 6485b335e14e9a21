import { useRouteContext } from "@tanstack/react-router";

/** Call the result after writing rows over REST, so that the screen shows it even while the feed is not getting through. */
export function useNoteWrite(): () => void {
  return useRouteContext({ from: "__root__", select: (clients) => clients.live }).noteWrite;
}
