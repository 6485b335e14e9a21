import { Plural } from "@lingui/react/macro";
import { type ReactNode, Suspense, useState } from "react";
import type { CollectionView } from "../../../../domain/wire/collections.ts";
import { lazyComponent } from "../../../ui/lazy-component.tsx";
import { RetryNotice } from "../../failures/failure-sentence.tsx";
import { useJob } from "../bulk/job-store.ts";
import { RowGrid } from "../grid/row-grid.tsx";
import { ListToolbar } from "../toolbar/list-toolbar.tsx";
import { EmptyList, UnreadList } from "./empty-list.tsx";
import { type List, useList } from "./use-list.ts";
import { useLiveChanges } from "./use-live-changes.ts";

const Chart = lazyComponent(async () => (await import("../../charts/collection-chart.tsx")).CollectionChart);
const SelectionActions = lazyComponent(async () => (await import("../bulk/selection-actions.tsx")).SelectionActions);
const DeleteDialog = lazyComponent(async () => (await import("../bulk/delete-dialog.tsx")).DeleteDialog);
const JobProgress = lazyComponent(async () => (await import("../bulk/job-progress.tsx")).JobProgress);

export function CollectionList({ collection }: { collection: CollectionView }): ReactNode {
  const list = useList(collection);
  const { rows, view } = list;
  const [isDeleting, setDeleting] = useState(false);
  const askToDelete = collection.can.delete ? () => setDeleting(true) : undefined;
  useLiveChanges(list);

  function content(): ReactNode {
    if (rows.error && rows.isStale) return <UnreadList list={list} />;
    if (rows.window?.start === 0 && rows.total === 0 && !rows.isStale) return <EmptyList list={list} />;
    return <RowGrid list={list} onDelete={askToDelete} />;
  }

  return (
    <>
      <ListToolbar list={list} />
      <Suspense>
        {view.groupBy !== undefined && (
          <Chart
            collection={collection}
            query={list.query}
            groupBy={view.groupBy || undefined}
            onGroupBy={(groupBy) => list.show({ groupBy }, true)}
          />
        )}
      </Suspense>
      {!rows.isStale && <RetryNotice error={rows.error} onRetry={rows.retry} />}
      {content()}
      <ListFooter list={list} onDelete={askToDelete} />
      <Suspense>{isDeleting && <DeleteDialog list={list} onClose={() => setDeleting(false)} />}</Suspense>
    </>
  );
}

function ListFooter({ list, onDelete }: { list: List; onDelete: (() => void) | undefined }): ReactNode {
  const job = useJob(list.collection.id);
  const { count } = list.rows;
  const { size: rowCount, isEmpty } = list.selection;
  return (
    <div className="bar list-footer" data-edge="bottom" data-selecting={!isEmpty || undefined}>
      <output>
        {isEmpty
          ? count !== undefined && <Plural value={count} one="# row" other="# rows" />
          : rowCount !== undefined && <Plural value={rowCount} one="# row selected" other="# rows selected" />}
      </output>
      <Suspense>{!isEmpty && !job && <SelectionActions list={list} onDelete={onDelete} />}</Suspense>
      <Suspense>{job && <JobProgress job={job} />}</Suspense>
    </div>
  );
}
