import { useNavigate, useSearch } from "@tanstack/react-router";
import { type ReactNode, useEffect, useRef } from "react";
import type { CollectionView } from "../../../../domain/wire/collections.ts";
import { useLabels } from "../../collections/use-labels.ts";
import { FailureNotice } from "../../failures/failure-notice.tsx";
import { FailureState } from "../../failures/failure-state.tsx";
import { FileActions } from "../../files/file-actions.tsx";
import { EmptyList } from "./empty-list.tsx";
import { ListBar } from "./list-bar.tsx";
import { ListSearch } from "./list-search.tsx";
import type { ListView } from "./list-view.ts";
import { Pager } from "./pager.tsx";
import { RowTable } from "./row-table.tsx";
import { useColumns } from "./use-columns.ts";
import { useRowList } from "./use-row-list.ts";

export function CollectionList({ collection }: { collection: CollectionView }): ReactNode {
  const view = useSearch({ from: "/signed-in/collections/$slug" });
  const navigate = useNavigate();
  const label = useLabels().collection(collection);
  const columns = useColumns(collection);
  const list = useRowList(collection, columns, view);

  const scroller = useRef<HTMLDivElement>(null);
  useEffect(() => {
    scroller.current?.scrollTo({ top: 0 });
  }, [view.q, view.sort, view.page]);

  function show(change: ListView, replace = false): void {
    void navigate({ to: ".", search: { ...view, page: undefined, ...change }, replace });
  }

  function content(): ReactNode {
    if (list.error && !list.rows) return <FailureState error={list.error} onRetry={list.retry} />;
    if (list.rows?.length === 0 && !list.isLoading) return <EmptyList collection={collection} view={view} />;
    return (
      <RowTable
        slug={collection.slug}
        {...{ label, columns, list }}
        sort={view.sort}
        onSort={(sort) => show({ sort })}
      />
    );
  }

  return (
    <>
      <ListBar collection={collection}>
        <ListSearch q={view.q ?? ""} onSearch={(q) => show({ q: q || undefined }, view.q !== undefined)} />
        <FileActions collection={collection} query={view} />
      </ListBar>
      {list.rows && <FailureNotice error={list.error} onRetry={list.retry} />}
      <div ref={scroller} className="list-scroller">
        {content()}
      </div>
      <Pager list={list} page={view.page ?? 1} onPage={(page) => show({ page: page > 1 ? page : undefined })} />
    </>
  );
}
