export interface Position {
  row: number;
  /** 0 is the key; the languages follow. */
  column: number;
}

const PAGE_ROWS = 10;

/** Where a key press takes the cursor, by the ARIA grid pattern. The caller keeps the result within the grid. */
export function moveCursor(
  { row, column }: Position,
  { key, ctrlKey, metaKey }: Pick<KeyboardEvent, "key" | "ctrlKey" | "metaKey">,
  isRightToLeft: boolean,
): Position | undefined {
  const right = isRightToLeft ? -1 : 1;
  const isFar = ctrlKey || metaKey;
  const moves: Record<string, Position> = {
    ArrowUp: { row: row - 1, column },
    ArrowDown: { row: row + 1, column },
    ArrowLeft: { row, column: column - right },
    ArrowRight: { row, column: column + right },
    PageUp: { row: row - PAGE_ROWS, column },
    PageDown: { row: row + PAGE_ROWS, column },
    Home: { row: isFar ? 0 : row, column: 0 },
    End: { row: isFar ? Infinity : row, column: Infinity },
  };
  return moves[key];
}
