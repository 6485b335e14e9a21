import { plural, t } from "@lingui/core/macro";
import { isNumeric } from "../../../../domain/field-types/registry.ts";
import { showToast } from "../../../ui/toasts.tsx";
import { textOfEntry } from "../../field-types/cell-text.ts";
import { changedSummary, inBatches, runJob } from "../bulk/run-job.ts";
import type { CellRange } from "../grid/use-cell-cursor.ts";
import type { Column } from "../list/use-columns.ts";
import type { List } from "../list/use-list.ts";
import { shownEntry } from "../list/use-pending-cells.ts";
import type { ListedRow } from "../list/window-plan.ts";
import { describeFailure, languageNote, spellingOf } from "./list-wording.ts";
import { pastedValues } from "./pasted-values.ts";
import { rowsFrom, selectedRows } from "./read-rows.ts";
import { formatTable, guardFormula, parseTable } from "./tab-separated.ts";
import { writeClipboard } from "./write-clipboard.ts";
import { createBatch, editBatch, type RowEdit, type Values } from "./write-rows.ts";

export { undoLast } from "../bulk/run-job.ts";

/** More than this belongs in an import or an export, which stream. */
const MOST_ROWS = 10_000;

/** Runs a command, which may refuse with a sentence. */
async function attempt(list: List, rowCount: number, command: () => Promise<string | undefined>): Promise<void> {
  const max = MOST_ROWS;
  const refusal =
    rowCount > max
      ? t`Too many rows at once. The limit is ${max}.`
      : await command().catch((error: unknown) => describeFailure(list, error));
  if (refusal) showToast(refusal, "danger");
}

async function offer(text: string, rowCount: number): Promise<void> {
  if (await writeClipboard(text)) {
    showToast(plural(rowCount, { one: "Copied from # row.", other: "Copied from # rows." }));
  } else {
    const label = t({ message: "Copy", comment: "Button that copies to the clipboard" });
    showToast(t`The rows are ready to copy.`, "success", { label, onAction: () => void offer(text, rowCount) });
  }
}

/** The selected rows whole, if there are any, and otherwise the block of cells. */
export function copyCells(list: List, range?: CellRange): Promise<void> {
  const block = list.selection.isEmpty ? range : undefined;
  const columns = block ? list.columns.shown.slice(Math.max(0, block.start), block.end + 1) : list.columns.shown;
  const rowCount = block ? block.bottom - block.top + 1 : (list.selection.size ?? Infinity);
  return attempt(list, rowCount, async () => {
    if (block && (!block.topRow || columns.length === 0)) return undefined;
    const rows = await (block?.topRow ? rowsFrom(list, block.topRow, rowCount) : selectedRows(list, rowCount));
    const spelling = spellingOf(list);
    const lines = rows.map((row) =>
      columns.map(({ field }) => {
        const text = textOfEntry(field, shownEntry(list.pending.cells, row, field), spelling);
        return isNumeric(field) && /^-[\d.,]+(?:e[+-]\d+)?$/.test(text) ? text : guardFormula(text);
      }),
    );
    await offer(formatTable(lines), rows.length);
    return undefined;
  });
}

function editOf(list: List, columns: readonly Column[], row: ListedRow, values: Values): RowEdit {
  const written = columns.filter(({ name }) => Object.hasOwn(values, name));
  const seen = written.map(({ name, field }) => [name, shownEntry(list.pending.cells, row, field).value] as const);
  return { id: row.id, values, seen: { updatedAt: row.updatedAt, values: Object.fromEntries(seen) } };
}

/** Writes lines over the rows from `top` down. Where `mayAdd`, lines beyond the last row become new rows. */
async function writeBlock(
  list: List,
  top: ListedRow,
  columns: readonly Column[],
  lines: Values[],
  mayAdd: boolean,
): Promise<string | undefined> {
  if (!columns.some(({ isEditable }) => isEditable)) return t`This field cannot be changed.`;
  const rows = await rowsFrom(list, top, lines.length);
  const added = mayAdd ? lines.slice(rows.length) : [];
  if (added.length > 0 && !list.collection.can.create) return t`Nothing was pasted. There are more lines than rows.`;
  const edits = rows.map((row, at) => editOf(list, columns, row, lines[at] ?? {}));
  function summary(done: number): string {
    const rowCount = done - edits.length;
    return [
      changedSummary(Math.min(done, edits.length)),
      rowCount > 0 && plural(rowCount, { one: "# row added.", other: "# rows added." }),
      columns.some(({ field }) => field.localized) && languageNote(list),
    ]
      .filter(Boolean)
      .join(" ");
  }
  const batches = [
    ...inBatches(edits, (some) => editBatch(list, some)),
    ...inBatches(added, (some) => createBatch(list, some)),
  ];
  await runJob(list, { batches: () => batches, summary });
  return undefined;
}

/** From the block's first cell on. A single line is repeated down the block, and a single cell fills it. */
export function pasteCells(list: List, { top, bottom, start, end, topRow }: CellRange, text: string): Promise<void> {
  const [first = [], ...others] = parseTable(text);
  const from = Math.max(0, start);
  const isOneCell = first.length === 1 && others.length === 0;
  const lines = isOneCell
    ? [Array.from({ length: Math.max(1, end - from + 1) }, () => first[0] ?? "")]
    : [first, ...others];
  const rowCount = others.length > 0 ? lines.length : bottom - top + 1;
  return attempt(list, rowCount, async () => {
    if (!topRow || first.length === 0) return undefined;
    const width = Math.max(...lines.map(({ length }) => length));
    const columns = list.columns.shown.slice(from, from + width);
    if (columns.length < width) return t`Nothing was pasted. There are more cells in a line than columns.`;
    const values = await pastedValues(list, columns, lines);
    if (typeof values === "string") return values;
    const repeated = Array.from({ length: rowCount }, (_, at) => values[at % values.length] ?? {});
    return writeBlock(list, topRow, columns, repeated, others.length > 0);
  });
}

export function emptyCells(list: List, { top, bottom, start, end, topRow }: CellRange): Promise<void> {
  const columns = start < 0 ? [] : list.columns.shown.slice(start, end + 1);
  const values = Object.fromEntries(columns.filter(({ isEditable }) => isEditable).map(({ name }) => [name, null]));
  const length = bottom - top + 1;
  return attempt(list, length, async () =>
    topRow && columns.length > 0
      ? writeBlock(
          list,
          topRow,
          columns,
          Array.from({ length }, () => values),
          false,
        )
      : undefined,
  );
}
