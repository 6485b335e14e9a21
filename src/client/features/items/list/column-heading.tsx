import { ArrowDown, ArrowUp } from "lucide-react";
import type { ReactNode } from "react";
import { presenterOf } from "../../field-types/presenters.ts";
import { nextSort, sortDirection } from "./list-view.ts";
import type { Column } from "./use-columns.ts";

interface ColumnHeadingProps {
  column: Column;
  sort: string | undefined;
  onSort: (sort: string | undefined) => void;
}

export function ColumnHeading({
  column: { field, label, sortPath, width },
  sort,
  onSort,
}: ColumnHeadingProps): ReactNode {
  const { icon: Icon, numeric } = presenterOf(field);
  const direction = sortPath ? sortDirection(sort, sortPath) : undefined;
  const content = (
    <>
      <Icon />
      <bdi className="truncate">{label}</bdi>
      {direction === "ascending" && <ArrowUp />}
      {direction === "descending" && <ArrowDown />}
    </>
  );
  return (
    <th scope="col" aria-sort={direction} data-numeric={numeric} style={{ width: `${width}rem` }}>
      {sortPath ? (
        <button type="button" className="cell" onClick={() => onSort(nextSort(sort, sortPath))}>
          {content}
        </button>
      ) : (
        <span className="cell">{content}</span>
      )}
    </th>
  );
}
