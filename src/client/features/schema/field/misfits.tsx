import { Plural, useLingui } from "@lingui/react/macro";
import { Link } from "@tanstack/react-router";
import type { ReactNode } from "react";
import type { FieldInput, Row } from "../../../../domain/collection.ts";
import type { CollectionView } from "../../../../domain/wire/collections.ts";
import { useLiveQuery } from "../../../api/use-live-query.ts";
import { Notice } from "../../../ui/notice.tsx";
import { problemsOf, useFailureText } from "../../failures/use-failure-text.ts";
import { FieldCell } from "../../field-types/field-cell.tsx";
import { entryIn } from "../../items/entry-in.ts";
import { useRowDocuments } from "../../items/use-row-documents.ts";
import { useRowName } from "../../items/use-row-name.ts";

export function hasMisfits(error: unknown): boolean {
  return problemsOf(error)[0]?.reason === "rows_do_not_fit";
}

interface MisfitsProps {
  error: unknown;
  collection: CollectionView;
  /** As it is stored. Undefined for a new field, in which no row has a value. */
  field: FieldInput | undefined;
}

/** The rows that kept a change from being made. Each opens in another tab, so that the dialog stays as it is. */
export function Misfits({ error, collection, field }: MisfitsProps): ReactNode {
  const { t } = useLingui();
  const { describe } = useFailureText(error);
  const nameOf = useRowName(collection);
  const [summary, ...rest] = problemsOf(error);
  const misfits = rest.flatMap((problem) => (problem.rowId === undefined ? [] : [{ id: problem.rowId, problem }]));
  const ids = misfits.map(({ id }) => id);
  const { data } = useLiveQuery<{ rows: Row[] }>(
    useRowDocuments(collection).list,
    { filter: { id: { _in: ids } }, limit: ids.length },
    ids.length === 0,
  );
  if (summary?.reason !== "rows_do_not_fit") return null;
  const unlisted = summary.params.count - misfits.length;

  return (
    <div className="misfits">
      <Notice tone="danger">{describe(summary)}</Notice>
      <div>
        <table aria-label={t`Rows that do not fit`}>
          <thead>
            <tr>
              <th scope="col">{t({ message: "Row", comment: "One record of a collection" })}</th>
              <th scope="col">{t({ message: "Value", comment: "Column heading: what a row holds in the field" })}</th>
              <th scope="col">{t({ message: "What to do", comment: "Column heading: how to make the row fit" })}</th>
            </tr>
          </thead>
          <tbody>
            {misfits.map(({ id, problem }) => {
              const row = data?.rows.find((each) => each.id === id);
              return (
                <tr key={id}>
                  <td>
                    <Link to="/collections/$slug/$id" params={{ slug: collection.slug, id }} target="_blank" dir="auto">
                      {row ? nameOf(row) : id}
                    </Link>
                  </td>
                  <td>{row && field && <FieldCell field={field} entry={entryIn(row, field)} />}</td>
                  <td>{describe(problem)}</td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
      {unlisted > 0 && (
        <p className="field-description">
          <Plural value={unlisted} one="# more row is not listed." other="# more rows are not listed." />
        </p>
      )}
    </div>
  );
}
