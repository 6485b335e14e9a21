import type { Json } from "../../../domain/collection.ts";
import type { Problem } from "../../../domain/errors/problem.ts";
import { excerptOf } from "../../../domain/sheets/cell.ts";
import type { Reading } from "../../items/read-items.ts";
import { type Draft, inFile } from "./draft.ts";
import { idsByValue } from "./look-up.ts";
import type { Plan, PlannedColumn } from "./plan.ts";

/** A relation to a row of the same collection that was not there yet. */
export interface LateLink {
  row: number;
  id: string;
  field: string;
  value: Json;
}

const BATCH = 200;

function problemWith(ids: readonly string[] | undefined, collection: string): Problem | undefined {
  if (ids?.length === 1) return undefined;
  return { reason: ids ? "several_related" : "related_not_found", params: { collection } };
}

/** Turns what a relation's cells hold into ids. */
export class Links {
  readonly #reading: Reading;
  readonly #plan: Plan;
  readonly #postponed = new WeakMap<Draft, [PlannedColumn, Json][]>();
  readonly #late = new Map<PlannedColumn, LateLink[]>();

  constructor(reading: Reading, plan: Plan) {
    this.#reading = reading;
    this.#plan = plan;
  }

  async resolve(drafts: readonly Draft[]): Promise<void> {
    for (const [at, column] of this.#plan.columns.entries()) {
      const { related, field, target } = column;
      const canWait = related?.collection.id === this.#plan.collection.id && !field?.required;
      // The items service checks ids, and knows when one that the caller cannot follow may stay.
      if (!related || (!target.match && !canWait)) continue;
      const values = drafts.map((draft) => draft.values[at]);
      const found = await idsByValue(this.#reading, related.collection, related.by, values);
      for (const draft of drafts) {
        const value = draft.values[at];
        if (value == null) continue;
        const ids = found.get(value);
        const problem = problemWith(ids, related.collection.slug);
        draft.values[at] = problem ? undefined : ids?.[0];
        if (!ids && canWait) this.#postponed.set(draft, [...(this.#postponed.get(draft) ?? []), [column, value]]);
        else if (problem) draft.problems.push(inFile(problem, draft, column));
      }
    }
  }

  /** Notes the id that a row got. Says whether it has relations that wait. */
  written(draft: Draft, id: string): boolean {
    for (const [column, value] of this.#postponed.get(draft) ?? []) {
      const links = this.#late.get(column) ?? [];
      links.push({ row: draft.number, id, field: column.target.field, value });
      this.#late.set(column, links);
    }
    return this.#postponed.has(draft);
  }

  async finish(
    afterBatch: () => Promise<void>,
    set: (link: LateLink, target: string) => Promise<Problem | undefined>,
  ): Promise<Problem[]> {
    const { collection } = this.#plan;
    const problems: Problem[] = [];
    for (const [{ related, header }, links] of this.#late) {
      for (let from = 0; related && from < links.length; from += BATCH) {
        const batch = links.slice(from, from + BATCH);
        const values = batch.map(({ value }) => value);
        const found = await idsByValue(this.#reading, collection, related.by, values);
        for (const link of batch) {
          const { row, field, value } = link;
          const ids = found.get(value);
          const problem = problemWith(ids, collection.slug) ?? (await set(link, ids?.[0] ?? ""));
          if (problem) problems.push({ ...problem, row, field, column: header, value: excerptOf(value) });
        }
        await afterBatch();
      }
    }
    return problems;
  }
}
