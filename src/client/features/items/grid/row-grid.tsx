import { useParams } from "@tanstack/react-router";
import { type CSSProperties, type ReactNode, Suspense, useRef, useState, useSyncExternalStore } from "react";
import { lazyComponent } from "../../../ui/lazy-component.tsx";
import type { List } from "../list/use-list.ts";
import { TALLEST } from "../list/viewport.ts";
import { GridHeadings, type Resizing } from "./grid-headings.tsx";
import { pressKey } from "./grid-keys.ts";
import { pointerHandlers } from "./grid-pointer.ts";
import { GridRow } from "./grid-row.tsx";
import "./row-grid.css";
import { HEADINGS } from "./use-cell-cursor.ts";
import { useGridClipboard } from "./use-grid-clipboard.ts";
import { cellId, loadCommands, useGrid } from "./use-grid.ts";

const CellEditor = lazyComponent(async () => (await import("../edit/cell-editor.tsx")).CellEditor);

const OVERSCAN = 6;
const PLACEHOLDER_ROWS = 12;

/** A failure shows when the code is really needed. */
function preload(): void {
  void Promise.allSettled([CellEditor.preload(), loadCommands()]);
}

export function RowGrid({ list, onDelete }: { list: List; onDelete: (() => void) | undefined }): ReactNode {
  const { collection, columns, rows, selection, viewport } = list;
  const { attach, subscribe, view } = viewport;
  const table = useRef<HTMLTableElement>(null);
  const grid = useGrid(list, table);
  useGridClipboard(grid, table);
  const { first, last, rowSize, shift } = useSyncExternalStore(subscribe, view);
  const openId = useParams({ strict: false, select: ({ id }) => id });
  const [resizing, setResizing] = useState<Resizing>();

  const total = rows.window ? rows.total : PLACEHOLDER_ROWS;
  const from = Math.max(0, first - OVERSCAN);
  const to = Math.min(total - 1, last + OVERSCAN);
  const { active, range } = grid;
  const isActiveDrawn = active.index === HEADINGS || (active.index >= from && active.index <= to);
  const isBlock = range.top < range.bottom || range.start < range.end;
  const [edit] = grid.edits;

  const widths = columns.shown.map(({ name, width, naturalWidth }) => {
    const pixels = resizing?.name === name ? resizing.width : width;
    return pixels ? `${pixels}px` : `${naturalWidth}rem`;
  });

  function rowAt(index: number): ReactNode {
    const row = rows.at(index);
    const isInBlock = isBlock && index >= range.top && index <= range.bottom;
    return (
      <GridRow
        key={row ? `row:${row.id}` : index}
        {...{ row, index }}
        gridId={grid.id}
        slug={collection.slug}
        columns={columns.shown}
        pending={list.pending.cells}
        top={index * rowSize - shift}
        isOpen={row !== undefined && row.id === openId}
        isSelected={row ? selection.has(row.id) : selection.isAll}
        activeColumn={index === active.index ? active.column : undefined}
        blockStart={isInBlock ? range.start : Infinity}
        blockEnd={isInBlock ? range.end : Infinity}
      />
    );
  }

  return (
    <div
      ref={attach}
      className="grid-scroller"
      style={{ "--title-width": widths[0], "--widths": widths.join(" ") } as CSSProperties}
    >
      <table
        ref={table}
        // oxlint-disable-next-line jsx-a11y/no-noninteractive-element-to-interactive-role -- ARIA builds its grid on a table.
        role="grid"
        className="row-grid"
        tabIndex={0}
        aria-label={list.labels.collection(collection)}
        aria-busy={rows.isStale}
        aria-multiselectable
        aria-rowcount={rows.count === undefined ? -1 : total + 1}
        aria-activedescendant={isActiveDrawn ? cellId(grid.id, active) : undefined}
        onFocus={preload}
        onKeyDown={(event) => pressKey(event, grid, onDelete)}
        {...pointerHandlers(grid)}
      >
        <GridHeadings grid={grid} onResizing={setResizing} />
        <tbody style={{ height: Math.min(total * rowSize, TALLEST) }}>
          {Array.from({ length: to - from + 1 }, (_, at) => rowAt(from + at))}
        </tbody>
      </table>
      <Suspense>
        {edit && <CellEditor key={`${edit.row.id}/${edit.column.name}/${edit.attempt}`} grid={grid} edit={edit} />}
      </Suspense>
    </div>
  );
}
