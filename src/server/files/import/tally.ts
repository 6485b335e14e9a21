import { type ErrorCode, Failure } from "../../../domain/errors/failure.ts";
import type { Problem } from "../../../domain/errors/problem.ts";
import { MAX_PROBLEMS } from "../../items/row-constraints.ts";

/** What has become of the rows so far. */
export class Tally {
  created = 0;
  updated = 0;
  unchanged = 0;
  skipped = 0;
  #problems: Problem[] = [];
  #code: ErrorCode | undefined;

  /** Counts one bad row. */
  refuse(code: ErrorCode, problems: readonly Problem[]): void {
    this.skipped++;
    this.#code = this.#code === undefined || this.#code === code ? code : "VALIDATION";
    // A batch reports its rows out of order, so more are kept than are shown.
    if (this.#problems.length < MAX_PROBLEMS * 10) this.#problems.push(...problems);
  }

  get problems(): Problem[] {
    return this.#problems.toSorted((a, b) => (a.row ?? 0) - (b.row ?? 0)).slice(0, MAX_PROBLEMS);
  }

  /** Reading on would find nothing more that is told. */
  get isFull(): boolean {
    return this.#problems.length >= MAX_PROBLEMS;
  }

  get failure(): Failure | undefined {
    return this.#code && new Failure(this.#code, this.problems);
  }
}
