/* oxlint-disable lingui/no-unlocalized-strings -- Keys go by the names that are printed on them. */
import type { MessageDescriptor } from "@lingui/core";
import { msg } from "@lingui/core/macro";

/** Each entry's keys are pressed together. `Mod` is Command on a Mac and Control elsewhere. */
export const GRID_SHORTCUTS: { keys: string[]; label: MessageDescriptor }[] = [
  { keys: ["↑ ↓ ← →"], label: msg`Move between cells` },
  { keys: ["Shift", "↑ ↓ ← →"], label: msg`Select several cells` },
  { keys: ["Mod", "↑ ↓"], label: msg`Go to the first or last row` },
  { keys: ["Enter"], label: msg`Edit the cell, or sort by the heading` },
  { keys: ["Shift", "Enter"], label: msg`Open the row, or add the heading to the sort` },
  { keys: ["Alt", "Enter"], label: msg`Open the row that the cell links to` },
  { keys: ["Space"], label: msg`Select the row` },
  { keys: ["Mod", "A"], label: msg`Select all rows that match` },
  { keys: ["Mod", "C"], label: msg`Copy the cells or the selected rows` },
  { keys: ["Mod", "V"], label: msg`Paste from a spreadsheet` },
  { keys: ["Delete"], label: msg`Empty the cells, or delete the selected rows` },
  { keys: ["Mod", "Z"], label: msg`Undo the last change` },
  { keys: ["Shift", "← →"], label: msg`On a heading, resize the column` },
  { keys: ["Mod", "Shift", "← →"], label: msg`On a heading, move the column` },
];
