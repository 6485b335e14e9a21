import { Plural, Trans, useLingui } from "@lingui/react/macro";
import { Link } from "@tanstack/react-router";
import { ChevronRight, Plus, Table2 } from "lucide-react";
import type { ReactNode } from "react";
import { ButtonLink } from "../../ui/button-link.tsx";
import { EmptyState } from "../../ui/empty-state.tsx";
import { Page } from "../../ui/page.tsx";
import { useSortedCollections } from "../collections/use-sorted-collections.ts";
import { ImportLink } from "../files/import-link.tsx";

export function CollectionsScreen(): ReactNode {
  const { t } = useLingui();
  const collections = useSortedCollections();
  const create = (
    <ButtonLink variant="primary" icon={Plus} to="/settings/collections/-/new">
      <Trans>New collection</Trans>
    </ButtonLink>
  );
  return (
    <Page
      title={t`Collections`}
      description={t`Choose a collection to change its fields.`}
      actions={
        <>
          <ImportLink />
          {create}
        </>
      }
    >
      {collections.length === 0 ? (
        <EmptyState icon={Table2} title={t`No collections yet`}>
          <Trans>Name a collection and choose its fields. Its list, form and API are ready at once.</Trans>
        </EmptyState>
      ) : (
        <ul className="boxed-list">
          {collections.map(({ collection: { id, slug, fields }, label }) => {
            const fieldCount = fields.length;
            return (
              <li key={id}>
                <Link className="boxed-line" to="/settings/collections/$slug" params={{ slug }}>
                  <Table2 />
                  <bdi className="truncate">{label}</bdi>
                  <code className="muted truncate">{slug}</code>
                  <span className="muted push-end">
                    <Plural value={fieldCount} one="# field" other="# fields" />
                  </span>
                  <ChevronRight className="mirrored" />
                </Link>
              </li>
            );
          })}
        </ul>
      )}
    </Page>
  );
}
