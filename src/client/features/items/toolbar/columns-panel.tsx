import { Trans } from "@lingui/react/macro";
import type { ReactNode } from "react";
import { Button } from "../../../ui/button.tsx";
import { Checkbox } from "../../../ui/checkbox.tsx";
import type { List } from "../list/use-list.ts";
import { MoveButtons } from "./move-buttons.tsx";

export function ColumnsPanel({ list: { columns, show } }: { list: List }): ReactNode {
  const movable = columns.all.slice(1);
  return (
    <>
      <ul className="panel-lines">
        {movable.map((column, at) => (
          <li key={column.name}>
            <Checkbox
              label={column.label}
              value={!column.hidden}
              onChange={(isShown) => columns.change(column, { hidden: !isShown })}
            />
            <MoveButtons
              label={column.label}
              at={at}
              count={movable.length}
              onMove={(to) => columns.move(column, movable[to])}
            />
          </li>
        ))}
      </ul>
      <Button onPress={() => show({ columns: undefined })}>
        <Trans>Reset columns</Trans>
      </Button>
    </>
  );
}
