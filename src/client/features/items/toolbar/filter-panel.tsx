import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import type { Json } from "../../../../domain/collection.ts";
import { useDebounced } from "../../../ui/use-debounced.ts";
import { FilterBuilder } from "../../filters/filter-builder.tsx";
import type { List } from "../list/use-list.ts";

/** The list follows at each pause in typing, and when the panel closes. One visit is one step in the browser's history. */
export function FilterPanel({ list: { collection, query, view, show } }: { list: List }): ReactNode {
  const [opened] = useState(view.filter);
  const [edited, setEdited] = useState<{ filter: Json }>();
  const settled = useDebounced(edited);

  const apply = useEffectEvent(() => {
    const filter = edited?.filter ? JSON.stringify(edited.filter) : undefined;
    if (edited && filter !== view.filter) show({ filter }, view.filter !== opened);
  });
  useEffect(() => apply(), [settled]);
  const flush = useEffectEvent(() => edited !== settled && apply());
  useEffect(() => () => void flush(), []);

  return (
    <div className="filter-panel">
      <FilterBuilder
        collection={collection}
        value={edited ? edited.filter : ((query.filter ?? null) as Json)}
        onChange={(filter) => setEdited({ filter })}
      />
    </div>
  );
}
