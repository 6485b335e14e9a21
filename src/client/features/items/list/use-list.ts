import { useNavigate, useSearch } from "@tanstack/react-router";
import { useMemo, useState } from "react";
import { type Client, useClient } from "urql";
import type { CollectionView } from "../../../../domain/wire/collections.ts";
import type { WorkspaceSettings } from "../../../../domain/wire/preferences.ts";
import { useCollections } from "../../../api/use-workspace.ts";
import { usePreferences } from "../../../i18n/preferences-provider.tsx";
import { useAdminLocale } from "../../../i18n/use-admin-locale.ts";
import { useLabels } from "../../collections/use-labels.ts";
import type { Batch } from "../bulk/job-store.ts";
import type { RowDocuments } from "../row-documents.ts";
import { useRowDocuments } from "../use-row-documents.ts";
import type { ListView } from "./list-view.ts";
import { formatSortKeys, parseSortKeys, type SortKey } from "./sort-keys.ts";
import { type Columns, useColumns } from "./use-columns.ts";
import { type PendingCells, usePendingCells } from "./use-pending-cells.ts";
import { type RowSelection, useRowSelection } from "./use-row-selection.ts";
import { type ListQuery, type ListRows, useRowWindow } from "./use-row-window.ts";
import { Viewport } from "./viewport.ts";

/** Everything about the list on screen. Its parts that load on demand work from this alone. */
export interface List {
  collection: CollectionView;
  collections: readonly CollectionView[];
  labels: ReturnType<typeof useLabels>;
  view: ListView;
  /** Changes the URL. `replace` keeps a run of small changes out of the browser's history. */
  show: (change: ListView, replace?: boolean) => void;
  query: ListQuery;
  sortKeys: SortKey[];
  /** In which localized fields are read. */
  locale: string;
  workspace: WorkspaceSettings | undefined;
  columns: Columns;
  viewport: Viewport;
  rows: ListRows;
  selection: RowSelection;
  pending: PendingCells;
  /** What would take back each of the last changes, newest last. */
  undoable: Batch[][];
  documents: RowDocuments;
  client: Client;
}

/** Text that is no JSON goes to the server as it is, to be refused: ignoring it would show every row. */
function filterIn(text: string | undefined): unknown {
  try {
    return text && JSON.parse(text);
  } catch {
    return text;
  }
}

export function useList(collection: CollectionView): List {
  const view = useSearch({ from: "/signed-in/collections/$slug" });
  const navigate = useNavigate();
  const { locale } = useAdminLocale();
  const documents = useRowDocuments(collection);
  const [viewport] = useState(() => new Viewport());
  const [undoable] = useState<Batch[][]>([]);

  function show(change: ListView, replace = false): void {
    // The open row stays open, so there is nothing to warn of losing.
    void navigate({
      to: ".",
      search: (current: ListView) => ({ ...current, ...change }),
      replace,
      ignoreBlocker: true,
    });
  }

  const columns = useColumns(collection, view.columns, (layout) => show({ columns: layout }, true));
  // A bookmark may sort by a field that has since been renamed or removed.
  const sortKeys = parseSortKeys(view.sort).filter(({ path }) => columns.all.some(({ sortPath }) => sortPath === path));
  const sort = formatSortKeys(sortKeys);
  const q = view.q?.trim() || undefined;
  const query = useMemo(() => ({ filter: filterIn(view.filter), q, sort }), [view.filter, q, sort]);
  const rows = useRowWindow(documents, query, locale, viewport);

  return {
    collection,
    view,
    show,
    query,
    sortKeys,
    locale,
    columns,
    viewport,
    rows,
    undoable,
    documents,
    collections: useCollections(),
    labels: useLabels(),
    workspace: usePreferences()?.workspace,
    selection: useRowSelection(JSON.stringify([view.filter, q]), rows.count),
    pending: usePendingCells(),
    client: useClient(),
  };
}
