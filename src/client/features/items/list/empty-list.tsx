import { Trans, useLingui } from "@lingui/react/macro";
import { Rows3, SearchX } from "lucide-react";
import type { ReactNode } from "react";
import type { CollectionView } from "../../../../domain/wire/collections.ts";
import { ButtonLink } from "../../../ui/button-link.tsx";
import { EmptyState } from "../../../ui/empty-state.tsx";
import type { ListView } from "./list-view.ts";

export function EmptyList({ collection, view }: { collection: CollectionView; view: ListView }): ReactNode {
  const { t } = useLingui();
  const params = { slug: collection.slug };

  function showing(change: ListView, label: string): ReactNode {
    return (
      <ButtonLink to="/collections/$slug" params={params} search={{ ...view, ...change }}>
        {label}
      </ButtonLink>
    );
  }

  if (view.page) {
    const back = showing({ page: undefined }, t`Go to the first page`);
    return <EmptyState icon={Rows3} title={t`No rows on this page`} actions={back} />;
  }
  if (view.q) {
    return (
      <EmptyState
        icon={SearchX}
        title={t`No rows match your search`}
        actions={showing({ q: undefined }, t`Show all rows`)}
      >
        <Trans>Search looks in every text field, and ignores case and accents.</Trans>
      </EmptyState>
    );
  }
  const add = collection.can.create && (
    <ButtonLink to="/collections/$slug/-/new" params={params}>
      <Trans>Add the first row</Trans>
    </ButtonLink>
  );
  return (
    <EmptyState icon={Rows3} title={t`No rows yet`} actions={add}>
      <Trans>Rows appear here as soon as anyone adds them.</Trans>
    </EmptyState>
  );
}
