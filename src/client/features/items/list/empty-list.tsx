import { Trans, useLingui } from "@lingui/react/macro";
import { Rows3, SearchX } from "lucide-react";
import type { ReactNode } from "react";
import { ButtonLink } from "../../../ui/button-link.tsx";
import { EmptyState } from "../../../ui/empty-state.tsx";
import { FailureState } from "../../failures/failure-state.tsx";
import type { List } from "./use-list.ts";

function ShowAll({ list: { collection, view } }: { list: List }): ReactNode {
  const search = { ...view, q: undefined, filter: undefined };
  return (
    <ButtonLink to="/collections/$slug" params={{ slug: collection.slug }} search={search}>
      <Trans>Show all rows</Trans>
    </ButtonLink>
  );
}

export function EmptyList({ list }: { list: List }): ReactNode {
  const { t } = useLingui();
  const { collection, query } = list;
  if (query.filter)
    return <EmptyState icon={SearchX} title={t`No rows match this filter`} actions={<ShowAll list={list} />} />;
  if (query.q) {
    return (
      <EmptyState icon={SearchX} title={t`No rows match your search`} actions={<ShowAll list={list} />}>
        <Trans>Search looks in every text field, and ignores case and accents.</Trans>
      </EmptyState>
    );
  }
  const add = collection.can.create && (
    <ButtonLink to="/collections/$slug/-/new" params={{ slug: collection.slug }}>
      <Trans>Add the first row</Trans>
    </ButtonLink>
  );
  return (
    <EmptyState icon={Rows3} title={t`No rows yet`} actions={add}>
      <Trans>Rows appear here as soon as anyone adds them.</Trans>
    </EmptyState>
  );
}

/** A link may carry a filter that the server refuses, so there is also a way out of that. */
export function UnreadList({ list }: { list: List }): ReactNode {
  return (
    <div className="unread-list">
      <FailureState error={list.rows.error} onRetry={list.rows.retry} />
      {list.view.filter && <ShowAll list={list} />}
    </div>
  );
}
