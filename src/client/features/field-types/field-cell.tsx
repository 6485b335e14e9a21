import type { ReactNode } from "react";
import type { CellProps } from "./field-presenter.ts";
import { presenterOf } from "./presenters.ts";

export function FieldCell({ field, entry }: CellProps): ReactNode {
  const { Cell } = presenterOf(field);
  return entry.value === null ? null : <Cell field={field} entry={entry} />;
}
