import { useState } from "react";

export interface RowSelection {
  /** Every row that matches is selected, and `ids` are the exceptions. */
  isAll: boolean;
  ids: ReadonlySet<string>;
  isEmpty: boolean;
  /** Undefined while it depends on a count that has not come. */
  size: number | undefined;
  has: (id: string) => boolean;
  set: (ids: readonly string[], isSelected: boolean) => void;
  setAll: (isSelected: boolean) => void;
  /** For rows that no longer exist. */
  forget: (ids: readonly string[]) => void;
}

const NONE: ReadonlySet<string> = new Set();

/** It empties when `matchKey` changes, so that an action never reaches rows that the filter now hides. */
export function useRowSelection(matchKey: string, count: number | undefined): RowSelection {
  const [state, setState] = useState({ matchKey, isAll: false, ids: NONE });
  if (state.matchKey !== matchKey) setState({ matchKey, isAll: false, ids: NONE });
  const { isAll, ids } = state;

  function list(changed: readonly string[], isListed: (isAll: boolean) => boolean): void {
    setState((current) => {
      const next = new Set(current.ids);
      for (const id of changed) next[isListed(current.isAll) ? "add" : "delete"](id);
      return next.size === current.ids.size ? current : { ...current, ids: next };
    });
  }

  const size = isAll ? (count === undefined ? undefined : Math.max(0, count - ids.size)) : ids.size;
  return {
    isAll,
    ids,
    size,
    isEmpty: size === 0,
    has: (id) => ids.has(id) !== isAll,
    set: (changed, isSelected) => list(changed, (all) => isSelected !== all),
    setAll: (isSelected) => setState({ matchKey, isAll: isSelected, ids: NONE }),
    forget: (gone) => list(gone, () => false),
  };
}
