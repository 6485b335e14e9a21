import type { Field, Json, Row } from "../../../../domain/collection.ts";
import { Failure, invalid } from "../../../../domain/errors/failure.ts";
import { entryIn } from "../entry-in.ts";
import { changedFields, checkDraft, clashingFields, type RowDraft, type Stored } from "./row-draft.ts";

/** A row that a program writes without pause may never stand still for long enough. */
const MAX_ATTEMPTS = 8;

/** The save waits for the person to choose between two values. */
export class Clash extends Error {}

export interface RowServer {
  /** Refuses with `row_changed` if the row has another `updatedAt` by now. */
  write: (data: Record<string, Json>, expectedUpdatedAt: string) => Promise<Row>;
  read: () => Promise<Row>;
}

export function storedIn(row: Row): Stored {
  return (field) => entryIn(row, field);
}

function isStale(error: unknown): boolean {
  return error instanceof Failure && error.details.some(({ reason }) => reason === "row_changed");
}

/**
 * Writes the fields that were changed. If the row has moved on meanwhile it does so over the new version, unless one
 * of those same fields has changed there.
 */
export async function saveMerging(
  draft: RowDraft,
  fields: readonly Field[],
  known: Row,
  server: RowServer,
): Promise<Row> {
  let row = known;
  for (let attempt = 1; ; attempt++) {
    const stored = storedIn(row);
    if (clashingFields(draft, fields, stored).length > 0) throw new Clash();
    const changed = changedFields(draft, fields, stored);
    if (changed.length === 0) return row;
    const { data, problems } = checkDraft(draft, changed, stored);
    if (problems.length > 0) throw invalid(...problems);
    try {
      return await server.write(data, row.updatedAt);
    } catch (error) {
      if (!isStale(error) || attempt === MAX_ATTEMPTS) throw error;
    }
    row = await server.read();
  }
}
