import { useLingui } from "@lingui/react/macro";
import { ArrowDown, ArrowUp } from "lucide-react";
import { type DragEvent, type PointerEvent, type ReactNode, useState } from "react";
import { useFormats } from "../../../i18n/use-formats.ts";
import { presenterOf } from "../../field-types/presenters.ts";
import { clampWidth } from "../list/column-layout.ts";
import type { Column } from "../list/use-columns.ts";
import { CHECKBOXES, HEADINGS } from "./use-cell-cursor.ts";
import { cellId, type Grid } from "./use-grid.ts";

/** A width under the pointer, which reaches the URL only when it is let go. */
export interface Resizing {
  name: string;
  width: number;
}

interface GridHeadingsProps {
  grid: Grid;
  onResizing: (resizing: Resizing | undefined) => void;
}

export function GridHeadings({ grid, onResizing }: GridHeadingsProps): ReactNode {
  const { t } = useLingui();
  const formats = useFormats();
  const { columns, selection, sortKeys } = grid.list;
  const [drag, setDrag] = useState<{ from: number; to?: number }>();
  const isAll = selection.isAll && selection.ids.size === 0;

  const stateOf = (column: number): Record<string, unknown> => ({
    id: cellId(grid.id, { index: HEADINGS, column }),
    "data-active": (grid.active.index === HEADINGS && grid.active.column === column) || undefined,
  });

  function resize(event: PointerEvent<HTMLElement>, column: Column): void {
    const { currentTarget: grip, clientX: start } = event;
    const initial = grip.parentElement?.offsetWidth ?? 0;
    let width = initial;
    event.preventDefault();
    grip.setPointerCapture(event.pointerId);
    grip.onpointermove = ({ clientX }) => {
      width = clampWidth(initial + (document.dir === "rtl" ? start - clientX : clientX - start));
      onResizing({ name: column.name, width });
    };
    grip.onlostpointercapture = () => {
      grip.onpointermove = null;
      if (width !== initial) columns.change(column, { width });
      onResizing(undefined);
    };
  }

  function dragOver(event: DragEvent, to: number): void {
    if (!drag || to === 0) return;
    event.preventDefault();
    if (drag.to !== to) setDrag({ ...drag, to });
  }

  function heading(column: Column, at: number): ReactNode {
    const { icon: Icon, numeric } = presenterOf(column.field);
    const rank = sortKeys.findIndex(({ path }) => path === column.sortPath);
    const key = sortKeys[rank];
    const Label = column.sortPath ? "button" : "span";
    return (
      <th
        key={column.name}
        {...stateOf(at)}
        scope="col"
        aria-sort={key && (key.descending ? "descending" : "ascending")}
        data-numeric={numeric}
        data-drop={drag?.to === at && drag.from !== at ? (drag.from < at ? "after" : "before") : undefined}
        onDragOver={(event) => dragOver(event, at)}
        onDrop={() => drag && columns.move(columns.shown[drag.from] ?? column, column)}
      >
        <Label
          className="column-label"
          tabIndex={column.sortPath ? -1 : undefined}
          draggable={at > 0}
          onDragStart={() => setDrag({ from: at })}
          onDragEnd={() => setDrag(undefined)}
        >
          <Icon />
          <bdi className="truncate">{column.label}</bdi>
          {key && (key.descending ? <ArrowDown /> : <ArrowUp />)}
          {key && sortKeys.length > 1 && <span aria-hidden>{formats.number(rank + 1)}</span>}
        </Label>
        <span
          className="column-grip"
          aria-hidden
          onPointerDown={(event) => resize(event, column)}
          onDoubleClick={() => columns.change(column, { width: undefined })}
        />
      </th>
    );
  }

  return (
    <thead>
      <tr aria-rowindex={1}>
        <td {...stateOf(CHECKBOXES)}>
          <input
            ref={(input) => {
              if (input) input.indeterminate = !isAll && !selection.isEmpty;
            }}
            type="checkbox"
            tabIndex={-1}
            readOnly
            checked={isAll}
            aria-label={t`Select all rows that match`}
          />
        </td>
        {columns.shown.map(heading)}
      </tr>
    </thead>
  );
}
