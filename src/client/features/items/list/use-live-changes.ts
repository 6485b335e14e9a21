import { plural } from "@lingui/core/macro";
import { useLingui } from "@lingui/react/macro";
import { itemsChannel } from "../../../../domain/wire/feed.ts";
import { useLiveEvents } from "../../../api/use-live-events.ts";
import { announce } from "../../../ui/announce.ts";
import type { List } from "./use-list.ts";

/** Tells screen readers of changes to the collection, and drops rows that are gone from the selection. */
export function useLiveChanges({ collection, selection }: List): void {
  const { t } = useLingui();
  useLiveEvents((event) => {
    if (event.type !== "changes") return;
    const changes = event.changes.filter(({ channel }) => channel === itemsChannel(collection.slug));
    if (changes.length === 0) return;
    selection.forget(changes.filter((change) => /deleted|removed/.test(change.event)).map(({ data }) => data.id));
    const rowCount = new Set(changes.map(({ data }) => data.id)).size;
    announce(t({ message: plural(rowCount, { one: "# row just changed", other: "# rows just changed" }) }));
  });
}
