import { useLingui } from "@lingui/react/macro";
import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import { SearchInput } from "../../../ui/search-input.tsx";
import { useDebounced } from "../../../ui/use-debounced.ts";

/** Searches at each pause in typing, and follows the URL when that changes for another reason. */
export function ListSearch({ q, onSearch }: { q: string; onSearch: (q: string) => void }): ReactNode {
  const { t } = useLingui();
  const [typed, setTyped] = useState(q);
  const settled = useDebounced(typed);

  const [followed, setFollowed] = useState(q);
  if (q !== followed) {
    setFollowed(q);
    if (q !== settled) setTyped(q);
  }

  const search = useEffectEvent((text: string) => text !== q && onSearch(text));
  useEffect(() => void search(settled), [settled]);

  const label = t({ message: "Search", comment: "Label and placeholder of a search box" });
  return <SearchInput label={label} value={typed} onChange={setTyped} />;
}
