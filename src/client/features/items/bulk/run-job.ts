import { plural, t } from "@lingui/core/macro";
import { showToast, type ToastAction } from "../../../ui/toasts.tsx";
import { describeFailure } from "../edit/list-wording.ts";
import type { List } from "../list/use-list.ts";
import { type Batch, reportJob } from "./job-store.ts";

const BATCH_SIZE = 500;
const UNDO_DEPTH = 30;

interface JobPlan {
  /** Finds what is to be done. It gives up when the signal says so. */
  batches: (signal: AbortSignal) => Promise<readonly Batch[]> | readonly Batch[];
  summary: (rowCount: number) => string;
  isUndo?: boolean;
}

export function inBatches<Item>(items: readonly Item[], batchOf: (some: Item[]) => Batch): Batch[] {
  const length = Math.ceil(items.length / BATCH_SIZE);
  return Array.from({ length }, (_, at) => batchOf(items.slice(at * BATCH_SIZE, (at + 1) * BATCH_SIZE)));
}

let lastWrite: Promise<unknown> = Promise.resolve();

/** After this tab's earlier writes, so that two quick edits of one cell do not take each other for someone else's. */
export function inTurn<Result>(write: () => Promise<Result>): Promise<Result> {
  const warn = (event: Event): void => event.preventDefault();
  addEventListener("beforeunload", warn);
  const result = lastWrite.then(write).finally(() => removeEventListener("beforeunload", warn));
  lastWrite = result.catch(() => {});
  return result;
}

export function keepUndo({ undoable }: List, batches: Batch[]): void {
  if (batches.length > 0 && undoable.push(batches) > UNDO_DEPTH) undoable.shift();
}

async function undo(list: List, batches: Batch[]): Promise<void> {
  const at = list.undoable.indexOf(batches);
  if (at < 0) return;
  list.undoable.splice(at, 1);
  const summary = (rowCount: number): string =>
    plural(rowCount, { one: "Undone for # row.", other: "Undone for # rows." });
  await runJob(list, { batches: () => batches, summary, isUndo: true });
}

export async function undoLast(list: List): Promise<void> {
  await lastWrite;
  const last = list.undoable.at(-1);
  if (last) await undo(list, last);
  else showToast(t`There is nothing to undo.`);
}

export function changedSummary(rowCount: number): string {
  return plural(rowCount, { one: "# row changed.", other: "# rows changed." });
}

/** Runs batch after batch, shows how far it is, and says how it went. False if it failed or was cancelled. */
export async function runJob(list: List, plan: JobPlan): Promise<boolean> {
  const control = new AbortController();
  const report = (done: number, total?: number): void =>
    reportJob(control, { collectionId: list.collection.id, done, total, cancel: () => control.abort() });
  const back: Batch[] = [];
  const rows = { done: 0, skipped: 0 };
  let left: readonly Batch[] = [];
  let failure: string | undefined;
  try {
    report(0);
    left = await plan.batches(control.signal);
    const total = left.reduce((sum, { size }) => sum + size, 0);
    for (const batch of left) {
      if (control.signal.aborted) break;
      report(rows.done + rows.skipped, total);
      const outcome = await inTurn(batch.run);
      rows.done += outcome.done;
      rows.skipped += outcome.skipped;
      // Last first, since a row of an earlier batch may point to one of a later.
      if (outcome.undo) back.unshift(outcome.undo);
      left = left.slice(1);
    }
  } catch (error) {
    if (error !== control.signal.reason) failure = describeFailure(list, error);
  } finally {
    reportJob(control, undefined);
  }

  const undoable = plan.isUndo ? [...left] : back;
  keepUndo(list, undoable);
  const label = plan.isUndo
    ? t`Try again`
    : t({ message: "Undo", comment: "Button that takes back what was just done" });
  const action: ToastAction | undefined =
    undoable.length > 0 ? { label, onAction: () => void undo(list, undoable) } : undefined;
  const isCancelled = control.signal.aborted && (left.length > 0 || rows.done === 0);
  const rowCount = rows.skipped;
  const sentences = [
    isCancelled && t({ message: "Stopped.", comment: "A change of many rows was cancelled partway" }),
    (rows.done > 0 || !(failure || isCancelled || rowCount)) && plan.summary(rows.done),
    rowCount > 0 &&
      plural(rowCount, {
        one: "# row was left alone because someone else changed it first.",
        other: "# rows were left alone because someone else changed them first.",
      }),
    failure,
  ];
  showToast(sentences.filter(Boolean).join(" "), failure || rowCount > 0 ? "danger" : "success", action);
  return !failure && !isCancelled;
}
