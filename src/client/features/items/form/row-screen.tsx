import { Trans, useLingui } from "@lingui/react/macro";
import { useParams } from "@tanstack/react-router";
import { SearchX } from "lucide-react";
import type { ReactNode } from "react";
import { EmptyState } from "../../../ui/empty-state.tsx";
import { Loading } from "../../../ui/loading.tsx";
import { Notice } from "../../../ui/notice.tsx";
import { useRouteCollection } from "../../collections/route-collection.tsx";
import { FailureState } from "../../failures/failure-state.tsx";
import { useRowName } from "../use-row-name.ts";
import { EditRowForm } from "./edit-row-form.tsx";
import { RowPanel } from "./row-panel.tsx";
import { useRow } from "./use-row.ts";

export function RowScreen(): ReactNode {
  const { id } = useParams({ from: "/signed-in/collections/$slug/$id" });
  return <OpenRow key={id} id={id} />;
}

function OpenRow({ id }: { id: string }): ReactNode {
  const { t } = useLingui();
  const collection = useRouteCollection();
  const nameOf = useRowName(collection);
  const { row, access, isGone, error, retry, accept } = useRow(collection, id);

  function content(): ReactNode {
    if (row && access) {
      return (
        <EditRowForm row={row} access={access} onSaved={accept}>
          {isGone && (
            <Notice tone="warning">
              <Trans>This row has been deleted, or you no longer have access to it.</Trans>
            </Notice>
          )}
        </EditRowForm>
      );
    }
    if (isGone) {
      return (
        <EmptyState icon={SearchX} title={t`Row not found`}>
          <Trans>It may have been moved or deleted, or you may not have access to it.</Trans>
        </EmptyState>
      );
    }
    return error ? <FailureState error={error} onRetry={retry} /> : <Loading />;
  }

  const title = row ? nameOf(row) : t({ message: "Row", comment: "One record of a collection" });
  return <RowPanel title={title}>{content()}</RowPanel>;
}
