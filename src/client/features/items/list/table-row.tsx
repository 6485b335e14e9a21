import { Trans } from "@lingui/react/macro";
import { Link } from "@tanstack/react-router";
import type { MouseEvent, ReactNode } from "react";
import type { Row } from "../../../../domain/collection.ts";
import { FieldCell } from "../../field-types/field-cell.tsx";
import { presenterOf } from "../../field-types/presenters.ts";
import { entryIn } from "../entry-in.ts";
import type { Column } from "./use-columns.ts";

interface TableRowProps {
  slug: string;
  row: Row;
  columns: readonly Column[];
  /** Its place among all rows, counting the headings as 1. */
  position: number;
  isOpen: boolean;
}

/** Widens the target of the row's own link, which remains the way in for keyboards and screen readers. */
function followRowLink({ target, currentTarget }: MouseEvent<HTMLElement>): void {
  const isOnLink = target instanceof Element && target.closest("a");
  if (!isOnLink && getSelection()?.isCollapsed !== false) currentTarget.querySelector("a")?.click();
}

export function TableRow({ slug, row, columns, position, isOpen }: TableRowProps): ReactNode {
  return (
    <tr aria-rowindex={position} data-open={isOpen || undefined} onClick={followRowLink}>
      {columns.map(({ field }, index) => {
        const entry = entryIn(row, field);
        return index === 0 ? (
          <td key={field.name}>
            <Link className="cell" to="/collections/$slug/$id" params={{ slug, id: row.id }} search>
              {entry.value === null || entry.value === "" ? (
                <span className="muted">
                  <Trans comment="Stands for the title of a row that has none">Untitled</Trans>
                </span>
              ) : (
                <FieldCell field={field} entry={entry} />
              )}
            </Link>
          </td>
        ) : (
          <td key={field.name} data-numeric={presenterOf(field).numeric}>
            <span className="cell">
              <FieldCell field={field} entry={entry} />
            </span>
          </td>
        );
      })}
      <td aria-hidden />
    </tr>
  );
}
