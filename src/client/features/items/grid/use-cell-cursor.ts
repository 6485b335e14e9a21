import { useState } from "react";
import type { List } from "../list/use-list.ts";
import type { ListedRow } from "../list/window-plan.ts";

export const HEADINGS = -1;
export const CHECKBOXES = -1;

export interface Place {
  /** A row's place in the list, or `HEADINGS`. */
  index: number;
  /** A place among the shown columns, or `CHECKBOXES`. */
  column: number;
}

interface Position extends Place {
  /** As it was last seen. The position follows this row when others come and go. */
  row?: ListedRow | undefined;
}

/** A block of cells, both ends included. */
export interface CellRange {
  top: number;
  bottom: number;
  start: number;
  end: number;
  topRow: ListedRow | undefined;
}

export interface CellCursor {
  active: Position;
  range: CellRange;
  /** Gives the nearest place that exists. `isExtending` keeps the other corner of the range. */
  moveTo: (place: Place, isExtending?: boolean) => Place;
}

const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(value, most));
const ORIGIN: Position = { index: 0, column: 0 };

export function useCellCursor({ rows, columns, query }: List): CellCursor {
  const [state, setState] = useState({ query, active: ORIGIN, anchor: ORIGIN });

  function within({ index, column }: Place, least: number): Place {
    return {
      index: clamp(index, least, Math.max(0, rows.total - 1)),
      column: clamp(column, least, columns.shown.length - 1),
    };
  }

  function followed(position: Position): Position {
    if (rows.isStale || !rows.window) return position;
    const found = rows.window.rows.findIndex(({ id }) => id === position.row?.id);
    const place = within({ ...position, index: found < 0 ? position.index : rows.window.start + found }, HEADINGS);
    const row = rows.at(place.index) ?? (place.index === position.index ? position.row : undefined);
    const isSame = row === position.row && place.index === position.index && place.column === position.column;
    return isSame ? position : { ...place, row };
  }

  const [active, anchor] = [followed(state.active), followed(state.anchor)];
  if (state.query !== query) {
    const first = { index: Math.min(active.index, 0), column: active.column };
    setState({ query, active: first, anchor: first });
  } else if (active !== state.active || anchor !== state.anchor) {
    setState({ query, active, anchor });
  }

  const upper = anchor.index < active.index ? anchor : active;
  return {
    active,
    range: {
      top: upper.index,
      bottom: Math.max(active.index, anchor.index),
      start: Math.min(active.column, anchor.column),
      end: Math.max(active.column, anchor.column),
      topRow: upper.row,
    },
    moveTo(wanted, isExtending = false) {
      const keepsAnchor = isExtending && anchor.index !== HEADINGS && anchor.column !== CHECKBOXES;
      const place = within(wanted, keepsAnchor ? 0 : HEADINGS);
      setState({ query, active: place, anchor: keepsAnchor ? anchor : place });
      return place;
    },
  };
}
