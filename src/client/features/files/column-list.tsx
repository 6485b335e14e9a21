import type { ReactNode } from "react";
import type { CollectionView } from "../../../domain/wire/collections.ts";
import type { ColumnPreview } from "../../../domain/wire/files.ts";
import { useFailureText } from "../failures/use-failure-text.ts";
import { ExistingTarget, NewTarget } from "./column-target.tsx";
import type { ImportPlan } from "./use-import-plan.ts";

interface ColumnListProps {
  columns: readonly ColumnPreview[];
  collection: CollectionView | undefined;
  plan: ImportPlan;
}

/** Each column of the file with its first values, beside where it goes. */
export function ColumnList({ columns, collection, plan: { targets, retarget, failure } }: ColumnListProps): ReactNode {
  const text = useFailureText(failure);
  const fields = targets.filter((target) => target?.type);
  return (
    <ul className="boxed-list">
      {columns.map((column, at) => {
        const target = targets[at] ?? null;
        const shared = { target, onChange: retarget.bind(undefined, at) };
        return (
          <li key={column.header}>
            <fieldset className="import-column" aria-label={column.header} data-left-out={!target}>
              <div className="import-column-source">
                <bdi className="truncate">{column.header}</bdi>
                {column.samples.map((sample, index) => (
                  <bdi key={index} className="truncate muted">
                    {sample}
                  </bdi>
                ))}
              </div>
              <div className="import-column-target">
                {collection ? (
                  <ExistingTarget {...shared} collection={collection} />
                ) : (
                  <NewTarget
                    {...shared}
                    column={column}
                    nameError={text.at(`fields.${fields.indexOf(target)}.name`)}
                    others={targets.toSpliced(at, 1)}
                  />
                )}
              </div>
            </fieldset>
          </li>
        );
      })}
    </ul>
  );
}
