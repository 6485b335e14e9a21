import { Trans, useLingui } from "@lingui/react/macro";
import { Link } from "@tanstack/react-router";
import { memo, type NamedExoticComponent, type ReactNode } from "react";
import type { Row } from "../../../../domain/collection.ts";
import { FieldCell } from "../../field-types/field-cell.tsx";
import { presenterOf } from "../../field-types/presenters.ts";
import type { Column } from "../list/use-columns.ts";
import { type PendingCell, shownEntry } from "../list/use-pending-cells.ts";
import { CHECKBOXES } from "./use-cell-cursor.ts";
import { cellId } from "./use-grid.ts";

interface GridRowProps {
  gridId: string;
  slug: string;
  /** Undefined while it is on its way. */
  row: Row | undefined;
  index: number;
  top: number;
  columns: readonly Column[];
  pending: readonly PendingCell[];
  isOpen: boolean;
  isSelected: boolean;
  activeColumn: number | undefined;
  /** The columns of this row that lie in the selected block of cells. */
  blockStart: number;
  blockEnd: number;
}

function PlainRow({ gridId, slug, row, index, columns, pending, activeColumn, ...props }: GridRowProps): ReactNode {
  const { t } = useLingui();

  function content({ field }: Column, isTitle: boolean): ReactNode {
    if (!row) return <span className="skeleton" />;
    const entry = shownEntry(pending, row, field);
    if (!isTitle) return <FieldCell field={field} entry={entry} tabIndex={-1} />;
    return (
      <Link tabIndex={-1} draggable={false} to="/collections/$slug/$id" params={{ slug, id: row.id }} search>
        {entry.value === null || entry.value === "" ? (
          <span className="muted">
            <Trans comment="Stands for the title of a row that has none">Untitled</Trans>
          </span>
        ) : (
          <FieldCell field={field} entry={entry} />
        )}
      </Link>
    );
  }

  const stateOf = (column: number): Record<string, unknown> => ({
    id: cellId(gridId, { index, column }),
    "data-active": column === activeColumn || undefined,
  });

  return (
    <tr
      aria-rowindex={index + 2}
      aria-selected={props.isSelected}
      aria-hidden={!row || undefined}
      data-open={props.isOpen || undefined}
      style={{ top: props.top }}
    >
      <td {...stateOf(CHECKBOXES)}>
        {row && (
          <input type="checkbox" tabIndex={-1} readOnly checked={props.isSelected} aria-label={t`Select the row`} />
        )}
      </td>
      {columns.map((column, at) => {
        const Cell = at === 0 ? "th" : "td";
        return (
          <Cell
            key={column.name}
            {...stateOf(at)}
            role={at === 0 ? "rowheader" : undefined}
            aria-readonly={!column.isEditable || undefined}
            aria-selected={(at >= props.blockStart && at <= props.blockEnd) || undefined}
            data-numeric={presenterOf(column.field).numeric}
          >
            {content(column, at === 0)}
          </Cell>
        );
      })}
    </tr>
  );
}

/** Its props are plain values, so that scrolling draws only the rows that come into sight. */
export const GridRow: NamedExoticComponent<GridRowProps> = memo(PlainRow);
