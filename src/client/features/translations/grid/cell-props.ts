import type { HTMLAttributes } from "react";
import type { Position } from "./move-cursor.ts";
import type { Grid } from "./use-grid.ts";

/** Makes the cursor's cell the grid's one stop for the Tab key, and brings the cursor to a cell that is pressed. */
export function cellProps(grid: Grid, position: Position): HTMLAttributes<HTMLElement> & { "data-cursor": boolean } {
  const hasCursor = grid.cursor.row === position.row && grid.cursor.column === position.column;
  return { "data-cursor": hasCursor, tabIndex: hasCursor ? 0 : -1, onFocus: () => grid.moveTo(position) };
}
