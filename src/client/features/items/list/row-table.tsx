import { useParams } from "@tanstack/react-router";
import type { ReactNode } from "react";
import { ColumnHeading } from "./column-heading.tsx";
import "./row-table.css";
import { TableRow } from "./table-row.tsx";
import type { Column } from "./use-columns.ts";
import type { RowList } from "./use-row-list.ts";

const PLACEHOLDER_ROWS = 12;

interface RowTableProps {
  slug: string;
  label: string;
  columns: readonly Column[];
  list: RowList;
  sort: string | undefined;
  onSort: (sort: string | undefined) => void;
}

export function RowTable({ slug, label, columns, list, sort, onSort }: RowTableProps): ReactNode {
  const openId = useParams({ strict: false, select: ({ id }) => id });
  return (
    <table
      className="row-table"
      aria-label={label}
      aria-busy={list.isLoading}
      aria-rowcount={list.count === undefined ? -1 : list.count + 1}
    >
      <thead>
        <tr aria-rowindex={1}>
          {columns.map((column) => (
            <ColumnHeading key={column.field.name} column={column} sort={sort} onSort={onSort} />
          ))}
          {/* Takes the width that is left over, so that the real columns keep theirs. */}
          <td aria-hidden />
        </tr>
      </thead>
      <tbody>
        {list.rows?.map((row, index) => (
          <TableRow
            key={row.id}
            {...{ slug, row, columns }}
            position={list.offset + index + 2}
            isOpen={row.id === openId}
          />
        )) ?? Array.from({ length: PLACEHOLDER_ROWS }, (_, index) => <PlaceholderRow key={index} columns={columns} />)}
      </tbody>
    </table>
  );
}

function PlaceholderRow({ columns }: { columns: readonly Column[] }): ReactNode {
  return (
    <tr aria-hidden>
      {columns.map(({ field }) => (
        <td key={field.name} aria-hidden>
          <span className="cell">
            <span className="skeleton" />
          </span>
        </td>
      ))}
    </tr>
  );
}
