import { useLingui } from "@lingui/react/macro";
import { useParams } from "@tanstack/react-router";
import type { ReactNode } from "react";
import type { Row } from "../../../../domain/collection.ts";
import type { RowAccess } from "../../../../domain/wire/access.ts";
import { lazyComponent } from "../../../ui/lazy-component.tsx";
import { Loading } from "../../../ui/loading.tsx";
import { useRouteCollection } from "../../collections/route-collection.tsx";
import { useComments } from "../../comments/use-comments.ts";
import { FailureState } from "../../failures/failure-state.tsx";
import { usePresence } from "../../presence/use-presence.ts";
import { Viewers } from "../../presence/viewers.tsx";
import { useRowName } from "../use-row-name.ts";
import { EditRowForm } from "./edit-row-form.tsx";
import { GoneRow } from "./gone-row.tsx";
import { RowPanel } from "./row-panel.tsx";
import { type RowTab, RowTabs } from "./row-tabs.tsx";
import { useRow } from "./use-row.ts";

const RowTranslations = lazyComponent(
  async () => (await import("../../translations/row-translations.tsx")).RowTranslations,
);
const RowComments = lazyComponent(async () => (await import("../../comments/row-comments.tsx")).RowComments);
const RowHistory = lazyComponent(async () => (await import("../../history/row-history.tsx")).RowHistory);

export function RowScreen(): ReactNode {
  const { id } = useParams({ from: "/signed-in/collections/$slug/$id" });
  return <OpenRow key={id} id={id} />;
}

function OpenRow({ id }: { id: string }): ReactNode {
  const { t } = useLingui();
  const collection = useRouteCollection();
  const nameOf = useRowName(collection);
  const { row, access, isGone, error, retry, server } = useRow(collection, id);
  const presence = usePresence(collection.slug, id, row !== undefined && !isGone);
  const comments = useComments(collection.slug, id, presence.hasArrived);

  function tabsOf(row: Row, access: RowAccess): RowTab[] {
    const translations = {
      id: "translations",
      label: t({ message: "Languages", comment: "Tab of a row: its texts in each of the workspace’s languages" }),
      content: <RowTranslations collection={collection} rowId={id} access={access} />,
    };
    return [
      {
        id: "details",
        label: t({ message: "Details", comment: "Tab of a row: its fields" }),
        content: <EditRowForm {...{ row, access, server, presence, isGone }} onRestored={retry} />,
      },
      ...(collection.fields.some(({ name, localized }) => localized && access.read.includes(name))
        ? [translations]
        : []),
      {
        id: "comments",
        label: t({ message: "Comments", comment: "Tab of a row: what the team has said about it" }),
        count: comments.data?.length,
        content: <RowComments collection={collection} id={id} comments={comments} />,
      },
      {
        id: "history",
        label: t({ message: "History", comment: "Tab of a row: who changed what, and when" }),
        content: (
          <RowHistory collection={collection} row={row} isGone={isGone} writable={isGone ? [] : access.update} />
        ),
      },
    ];
  }

  function content(): ReactNode {
    if (row && access) return <RowTabs tabs={tabsOf(row, access)} />;
    if (isGone) return <GoneRow id={id} onRestored={retry} />;
    return error ? <FailureState error={error} onRetry={retry} /> : <Loading />;
  }

  const title = row ? nameOf(row) : t({ message: "Row", comment: "One record of a collection" });
  return (
    <RowPanel title={title} aside={<Viewers viewers={presence.viewers} />}>
      {content()}
    </RowPanel>
  );
}
