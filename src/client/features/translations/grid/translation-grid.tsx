/* oxlint-disable jsx-a11y/prefer-tag-over-role -- Rows placed one by one cannot be those of a table. */
import { useLingui } from "@lingui/react/macro";
import { defaultRangeExtractor, useVirtualizer } from "@tanstack/react-virtual";
import { type CSSProperties, type KeyboardEvent, type ReactNode, useLayoutEffect, useRef } from "react";
import type { TranslationEntry } from "../../../../domain/wire/translations.ts";
import { KeyCell, type KeyActions } from "./key-cell.tsx";
import { LanguageHeading } from "./language-heading.tsx";
import { moveCursor } from "./move-cursor.ts";
import { TextCell } from "./text-cell.tsx";
import "./translation-grid.css";
import type { Grid } from "./use-grid.ts";

const ROW_HEIGHT = 37;
const CURSOR_SELECTOR = '[data-cursor="true"]';

interface TranslationGridProps extends KeyActions {
  grid: Grid;
  /** All of them, whatever the filters. */
  entries: readonly TranslationEntry[];
}

/** Renders only the rows in view, and the cursor's, which may hold the focus or an open editor. */
export function TranslationGrid({ grid, entries, ...keyActions }: TranslationGridProps): ReactNode {
  const { t } = useLingui();
  const { rows, locales, cursor, editing } = grid;
  const scroller = useRef<HTMLDivElement>(null);
  // oxlint-disable-next-line react/incompatible-library -- The React Compiler is not in use.
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    getItemKey: (index) => rows[index]?.key ?? index,
    estimateSize: () => ROW_HEIGHT,
    rangeExtractor: (range) => [...new Set([...defaultRangeExtractor(range), cursor.row])].sort((a, b) => a - b),
    overscan: 6,
  });

  const cursorKey = rows[cursor.row]?.key;
  const isEditing = editing !== undefined;
  const wantsFocus = useRef(false);
  useLayoutEffect(() => {
    const cell = scroller.current?.querySelector<HTMLElement>(CURSOR_SELECTOR);
    if (wantsFocus.current && !isEditing) cell?.focus({ preventScroll: true });
    wantsFocus.current = false;
    cell?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [cursorKey, cursor.column, isEditing]);

  function editorKey({ key, shiftKey }: KeyboardEvent): boolean {
    const { row, column } = cursor;
    if (key === "Escape") grid.cancelEditing();
    else if (key === "Tab" || (key === "Enter" && !shiftKey)) {
      grid.finishEditing();
      grid.moveTo(key === "Enter" ? { row: row + 1, column } : { row, column: column + (shiftKey ? -1 : 1) });
    } else return false;
    return true;
  }

  function cellKey(event: KeyboardEvent): boolean {
    const next = moveCursor(cursor, event, document.dir === "rtl");
    if (next) grid.moveTo(next);
    const locale = locales[cursor.column - 1];
    if (next || cursorKey === undefined) return true;
    const opens = event.key === "Enter" || event.key === "F2";
    if (locale === undefined) {
      if (opens) keyActions.onRename(cursorKey);
      else if (event.key === "Delete") keyActions.onDelete(cursorKey);
      return opens;
    }
    // The editor takes the focus before the character arrives, so the browser types it there.
    const isTyping = /^(?:.|Dead|Process)$/u.test(event.key) && !event.metaKey && (!event.ctrlKey || event.altKey);
    if (opens || isTyping) grid.startEditing({ key: cursorKey, locale });
    return opens;
  }

  function onKeyDown(event: KeyboardEvent): void {
    const target = event.target as HTMLElement;
    if (event.nativeEvent.isComposing) return;
    const isHandled = target.matches("textarea") ? editorKey(event) : target.matches(CURSOR_SELECTOR) && cellKey(event);
    if (!isHandled) return;
    event.preventDefault();
    wantsFocus.current = true;
  }

  return (
    <div ref={scroller} className="translation-scroller">
      {/* oxlint-disable-next-line jsx-a11y/interactive-supports-focus -- Its cells take the focus. */}
      <div
        role="grid"
        className="translation-grid"
        style={{ "--languages": locales.length } as CSSProperties}
        aria-label={t({ message: "Translations", comment: "The texts of the team’s own apps" })}
        aria-rowcount={rows.length + 1}
        onKeyDown={onKeyDown}
        // An editor's button closes it, and the focus would go with it.
        onPointerDownCapture={({ target }) => {
          wantsFocus.current = (target as Element).closest('[role="gridcell"] button') !== null;
        }}
      >
        <div role="row" aria-rowindex={1} className="translation-headings">
          <div role="columnheader">
            {t({ message: "Key", context: "translations", comment: "The name by which an app asks for a text" })}
          </div>
          {locales.map((locale) => (
            <LanguageHeading key={locale} entries={entries} locale={locale} sourceLocale={locales[0]} />
          ))}
        </div>
        <div role="rowgroup" style={{ blockSize: virtualizer.getTotalSize() }}>
          {virtualizer.getVirtualItems().map(({ index: row, start }) => {
            const entry = rows[row];
            return (
              entry && (
                <div
                  key={entry.key}
                  ref={virtualizer.measureElement}
                  role="row"
                  aria-rowindex={row + 2}
                  data-index={row}
                  style={{ insetBlockStart: start }}
                >
                  <KeyCell {...{ grid, entry, row, ...keyActions }} />
                  {locales.map((locale, index) => (
                    <TextCell key={locale} {...{ grid, entry, row, locale }} column={index + 1} />
                  ))}
                </div>
              )
            );
          })}
        </div>
      </div>
    </div>
  );
}
