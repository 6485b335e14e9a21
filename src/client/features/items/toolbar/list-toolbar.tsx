import { useLingui } from "@lingui/react/macro";
import { useQuery } from "@tanstack/react-query";
import { ArchiveRestore, ArrowUpDown, Bookmark, ChartColumn, Code, Columns3, ListFilter } from "lucide-react";
import { type ReactNode, Suspense, useState } from "react";
import { useFormats } from "../../../i18n/use-formats.ts";
import { Button } from "../../../ui/button.tsx";
import { IconButton } from "../../../ui/icon-button.tsx";
import { lazyComponent } from "../../../ui/lazy-component.tsx";
import { FileActions } from "../../files/file-actions.tsx";
import { viewsQuery } from "../../views/views-query.ts";
import type { List } from "../list/use-list.ts";
import { ListBar } from "./list-bar.tsx";
import { ListSearch } from "../list/list-search.tsx";
import type { Json } from "../../../../domain/collection.ts";
import { PanelButton } from "./panel-button.tsx";

const ViewsPanel = lazyComponent(async () => (await import("../../views/views-panel.tsx")).ViewsPanel);
const FilterPanel = lazyComponent(async () => (await import("./filter-panel.tsx")).FilterPanel);
const FilterSummary = lazyComponent(async () => (await import("../../filters/filter-summary.tsx")).FilterSummary);
const SortPanel = lazyComponent(async () => (await import("./sort-panel.tsx")).SortPanel);
const ColumnsPanel = lazyComponent(async () => (await import("./columns-panel.tsx")).ColumnsPanel);
const ApiPanel = lazyComponent(async () => (await import("../../api-panel/api-panel.tsx")).ApiPanel);
const DeletedRows = lazyComponent(
  async () => (await import("../../history/deleted-rows-dialog.tsx")).DeletedRowsDialog,
);

export function ListToolbar({ list }: { list: List }): ReactNode {
  const { t } = useLingui();
  const formats = useFormats();
  const { collection, view, query, show, sortKeys } = list;
  const [dialog, setDialog] = useState<"api" | "deleted">();
  const saved = useQuery({ ...viewsQuery(collection.slug), enabled: view.view !== undefined }).data;
  const hasChart = view.groupBy !== undefined;
  const closeDialog = (): void => setDialog(undefined);

  return (
    <>
      <ListBar collection={collection}>
        <ListSearch q={view.q ?? ""} onSearch={(q) => show({ q: q || undefined }, view.q !== undefined)} />
      </ListBar>
      <div className="bar view-bar" data-edge="top">
        <PanelButton
          icon={Bookmark}
          label={t({ message: "Views", comment: "Saved combinations of filter, sort and columns" })}
          status={saved?.find(({ id }) => id === view.view)?.name}
        >
          {(close) => <ViewsPanel list={list} onClose={close} />}
        </PanelButton>
        <PanelButton
          icon={ListFilter}
          label={t({ message: "Filter", comment: "Button, a noun" })}
          status={view.filter && ""}
        >
          {() => <FilterPanel list={list} />}
        </PanelButton>
        <PanelButton
          icon={ArrowUpDown}
          label={t({ message: "Sort", comment: "Button that sets the order of rows" })}
          status={sortKeys.length > 0 ? formats.number(sortKeys.length) : undefined}
        >
          {() => <SortPanel list={list} />}
        </PanelButton>
        <PanelButton icon={Columns3} label={t`Columns`} status={view.columns && ""}>
          {() => <ColumnsPanel list={list} />}
        </PanelButton>
        <Button
          variant="quiet"
          icon={ChartColumn}
          aria-pressed={hasChart}
          data-in-use={hasChart || undefined}
          onPress={() => show({ groupBy: hasChart ? undefined : "" })}
        >
          <span className="wide-only">{t`Chart`}</span>
        </Button>
        <span className="view-filter truncate">
          <Suspense>
            {view.filter && !list.rows.error && <FilterSummary collection={collection} value={query.filter as Json} />}
          </Suspense>
        </span>
        <Button className="push-end" variant="quiet" icon={Code} onPress={() => setDialog("api")}>
          <span className="wide-only">{t`API`}</span>
        </Button>
        <FileActions collection={collection} query={query} />
        {collection.can.delete && (
          <IconButton icon={ArchiveRestore} label={t`Deleted rows`} onPress={() => setDialog("deleted")} />
        )}
      </div>
      <Suspense>
        {dialog === "api" && <ApiPanel collection={collection} query={query} onClose={closeDialog} />}
        {dialog === "deleted" && <DeletedRows collection={collection} onClose={closeDialog} />}
      </Suspense>
    </>
  );
}
