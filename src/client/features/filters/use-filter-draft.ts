import { useState } from "react";
import type { Json } from "../../../domain/collection.ts";
import type { Group } from "./filter-draft.ts";
import { readFilter } from "./read-filter.ts";
import { type FilterSchema, writeFilter } from "./write-filter.ts";

interface FilterDraft {
  root: Group;
  isIncomplete: boolean;
  change: (root: Group) => void;
}

const spell = (filter: Json): string => JSON.stringify(filter ?? {});

/** Holds what is on screen, and starts afresh only when `value` becomes something that it did not send. */
export function useFilterDraft(value: Json, onChange: (filter: Json) => void, schema: FilterSchema): FilterDraft {
  const given = spell(value);
  // A value that travels through the URL comes back late, perhaps after more was typed.
  const [state, setState] = useState(() => ({ root: readFilter(value), given, awaited: [] as string[] }));
  if (given !== state.given) {
    const echo = state.awaited.lastIndexOf(given);
    setState(
      echo < 0
        ? { root: readFilter(value), given, awaited: [] }
        : { ...state, given, awaited: state.awaited.slice(echo + 1) },
    );
  }

  function change(root: Group): void {
    const { filter } = writeFilter(root, schema);
    const isNew = spell(filter) !== (state.awaited.at(-1) ?? given);
    setState({ root, given, awaited: isNew ? [...state.awaited, spell(filter)] : state.awaited });
    if (isNew) onChange(filter);
  }

  return { root: state.root, isIncomplete: writeFilter(state.root, schema).isIncomplete, change };
}
