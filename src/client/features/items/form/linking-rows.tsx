import { Trans } from "@lingui/react/macro";
import { Link } from "@tanstack/react-router";
import { type ReactNode, useId } from "react";
import type { Json } from "../../../../domain/collection.ts";
import type { CollectionView, FieldView } from "../../../../domain/wire/collections.ts";
import { useLiveQuery } from "../../../api/use-live-query.ts";
import { useCollections } from "../../../api/use-workspace.ts";
import { useFormats } from "../../../i18n/use-formats.ts";
import { Badge } from "../../../ui/badge.tsx";
import { useLabels } from "../../collections/use-labels.ts";
import { FailureNotice } from "../../failures/failure-notice.tsx";
import { readReference, referenceSelection } from "../../field-types/relation/related-row.ts";

const SHOWN = 5;

interface Answer {
  rows: Json[];
  totals: { count: number }[];
}

/** For each relation that can point to this row, the rows that do. */
export function LinkingRows({ collection, id }: { collection: CollectionView; id: string }): ReactNode {
  return useCollections().flatMap((source) =>
    source.fields
      .filter(({ to, can }) => to === collection.slug && can.read)
      .map((field) => <RowsLinkingBy key={`${source.id} ${field.key}`} source={source} field={field} id={id} />),
  );
}

function RowsLinkingBy({ source, field, id }: { source: CollectionView; field: FieldView; id: string }): ReactNode {
  const labels = useLabels();
  const formats = useFormats();
  const headingId = useId();
  const { slug, graphql: names } = source;
  const filter = { [field.name]: { _eq: id } };
  const query = `query LinkingRows($filter: JSON) {
    rows: ${names.list}(filter: $filter, limit: ${SHOWN}) ${referenceSelection(source)}
    totals: ${names.aggregate}(filter: $filter) { count }
  }`;
  const { data, error, retry } = useLiveQuery<Answer>({ query, reads: [slug] }, { filter });
  const count = data?.totals[0]?.count;
  const [collection, relation] = [labels.collection(source), labels.field(field)];

  return (
    <div className="linking-rows">
      <div className="cluster">
        <h2 id={headingId}>
          <Trans comment="Heading: the rows of a collection that point to the open row by this relation field">
            {collection} linked by “{relation}”
          </Trans>
        </h2>
        {count !== undefined && <Badge>{formats.number(count)}</Badge>}
        {count !== undefined && count > SHOWN && (
          <Link
            className="push-end"
            to="/collections/$slug"
            params={{ slug }}
            search={{ filter: JSON.stringify(filter) }}
          >
            <Trans comment="Link to the whole list of the rows that point to this one">Show all</Trans>
          </Link>
        )}
      </div>
      <FailureNotice error={error} onRetry={retry} />
      {count === 0 && (
        <p className="muted">
          <Trans>No rows link here yet.</Trans>
        </p>
      )}
      {data && data.rows.length > 0 && (
        <ul className="boxed-list" aria-labelledby={headingId}>
          {data.rows.map(readReference).map(({ value, text }) => (
            <li key={value}>
              <Link className="boxed-line" to="/collections/$slug/$id" params={{ slug, id: value ?? "" }}>
                <bdi className="truncate">{text}</bdi>
              </Link>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
