import { Plural, Trans, useLingui } from "@lingui/react/macro";
import { Link } from "@tanstack/react-router";
import { Table2 } from "lucide-react";
import type { ReactNode } from "react";
import { useSortedCollections } from "../collections/use-sorted-collections.ts";
import { FailureNotice } from "../failures/failure-notice.tsx";
import { useRowCounts } from "./use-row-counts.ts";

function RowCount({ count }: { count: number | undefined }): ReactNode {
  if (count === undefined) return <span className="skeleton" />;
  return <Plural value={count} one="# row" other="# rows" />;
}

export function CollectionCards(): ReactNode {
  const { t } = useLingui();
  const collections = useSortedCollections();
  const counts = useRowCounts(collections.map(({ collection }) => collection));
  const failed = counts.filter(({ isError }) => isError);

  return (
    <>
      <FailureNotice error={failed[0]?.error} onRetry={() => failed.forEach(({ refetch }) => void refetch())} />
      <ul className="collection-cards" aria-label={t`Collections`}>
        {collections.map(({ collection: { id, slug, can }, label }, index) => (
          <li key={id}>
            <Link to="/collections/$slug" params={{ slug }}>
              <span className="icon-tile">
                <Table2 />
              </span>
              <bdi className="truncate">{label}</bdi>{" "}
              <span className="card-count muted">
                {can.read ? <RowCount count={counts[index]?.data} /> : <Trans>Its rows are hidden from you</Trans>}
              </span>
            </Link>
          </li>
        ))}
      </ul>
    </>
  );
}
