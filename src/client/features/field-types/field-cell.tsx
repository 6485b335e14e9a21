import type { CSSProperties, ReactNode } from "react";
import { Badge } from "../../ui/badge.tsx";
import { useLabels } from "../collections/use-labels.ts";
import "./choice.css";
import type { CellProps } from "./field-presenter.ts";
import { presenterOf } from "./presenters.ts";

const HUES = [250, 155, 70, 320, 20, 200, 290, 115];

export function FieldCell({ field, entry, tabIndex }: CellProps): ReactNode {
  const { Cell } = presenterOf(field);
  if (entry.value === null) return null;
  const cell = <Cell field={field} entry={entry} tabIndex={tabIndex} />;
  return field.choices ? <ChoiceBadge field={field} entry={entry} unlabelled={cell} /> : cell;
}

/** Each choice of a field has a colour of its own, by its place among them. */
function ChoiceBadge({ field, entry, unlabelled }: CellProps & { unlabelled: ReactNode }): ReactNode {
  const labels = useLabels();
  const at = field.choices?.findIndex((choice) => choice === entry.value) ?? -1;
  const choice = field.choices?.[at];
  if (choice === undefined) return unlabelled;
  return (
    <span className="choice-badge" style={{ "--hue": HUES[at % HUES.length] } as CSSProperties}>
      <Badge>{labels.choice(field, choice) ?? unlabelled}</Badge>
    </span>
  );
}
