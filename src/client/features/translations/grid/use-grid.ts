import { useMemo, useState } from "react";
import { compareCodePoints } from "../../../../domain/fold-text.ts";
import type { ContentLocales } from "../../../../domain/translations/content-locales.ts";
import { entryFilter } from "../../../../domain/translations/entry-status.ts";
import type { TranslationEntry } from "../../../../domain/wire/translations.ts";
import type { TranslationsView } from "../translations-view.ts";
import type { Position } from "./move-cursor.ts";
import { type Cell, type CellDraft, type CellDrafts, isSameCell, useCellDrafts } from "./use-cell-drafts.ts";

/** It goes by key, so that it stays on its row while others come and go. */
interface Cursor extends Position {
  key: string;
  /** The filters under which it was placed. */
  view: string;
}

export interface Grid {
  rows: readonly TranslationEntry[];
  /** The default language first. */
  locales: ContentLocales;
  cursor: Position;
  moveTo: (position: Position) => void;
  /** Puts the cursor on a key that is new, or newly named. */
  reveal: (key: string) => void;
  /** The cell whose editor is open, with what it holds. */
  editing: CellDraft | undefined;
  startEditing: (cell: Cell) => void;
  type: (value: string) => void;
  finishEditing: (options?: { reviewed: boolean }) => void;
  cancelEditing: () => void;
  drafts: CellDrafts;
  isDirty: boolean;
}

function clamp(value: number, max: number): number {
  return Math.max(0, Math.min(value, max));
}

export function useGrid(entries: readonly TranslationEntry[], view: TranslationsView, all: ContentLocales): Grid {
  const { q, status } = view;
  const [source] = all;
  const only = all.find((locale) => locale === view.locale);
  const locales = useMemo<ContentLocales>(
    () => (only ? [source, ...(only === source ? [] : [only])] : all),
    [all, source, only],
  );
  const drafts = useCellDrafts();
  const [editing, setEditing] = useState<CellDraft>();
  const [placed, setPlaced] = useState<Cursor>();
  const viewId = JSON.stringify([q, status, only]);
  const at = placed?.view === viewId ? placed : undefined;

  const [cursorKey, editedKey] = [at?.key, editing?.key];
  const rows = useMemo(() => {
    const admits = entryFilter({ q, status }, only ? [only] : all, source);
    // A row does not leave from under its cursor because it was just translated, or deleted while being typed in.
    const shown = entries.filter((entry) => admits(entry) || entry.key === cursorKey || entry.key === editedKey);
    if (editedKey === undefined || shown.some(({ key }) => key === editedKey)) return shown;
    return [...shown, { key: editedKey, texts: {} }].sort((a, b) => compareCodePoints(a.key, b.key));
  }, [entries, q, status, only, all, source, cursorKey, editedKey]);

  const found = rows.findIndex(({ key }) => key === cursorKey);
  const cursor = {
    row: found < 0 ? clamp(at?.row ?? 0, rows.length - 1) : found,
    column: clamp(at?.column ?? 0, locales.length),
  };
  const draftOf = (cell: Cell): CellDraft | undefined => drafts.all.find((draft) => isSameCell(draft, cell));

  return {
    rows,
    locales,
    cursor,
    moveTo(position) {
      const row = clamp(position.row, rows.length - 1);
      const key = rows[row]?.key;
      if (key !== undefined) setPlaced({ key, row, column: clamp(position.column, locales.length), view: viewId });
    },
    reveal: (key) => setPlaced({ ...cursor, key, view: viewId }),
    editing,
    startEditing({ key, locale }) {
      const draft = draftOf({ key, locale });
      const value = draft?.value ?? rows.find((row) => row.key === key)?.texts[locale]?.value ?? "";
      setEditing({ key, locale, value, expected: draft?.failure ? draft.expected : value });
    },
    type: (value) => setEditing((current) => current && { ...current, value }),
    finishEditing(options) {
      if (editing && (editing.value !== editing.expected || options?.reviewed)) drafts.save({ ...editing, ...options });
      else if (editing && draftOf(editing)?.failure) drafts.discard(editing);
      setEditing(undefined);
    },
    cancelEditing: () => setEditing(undefined),
    drafts,
    isDirty: drafts.all.length > 0 || editing?.value !== editing?.expected,
  };
}
