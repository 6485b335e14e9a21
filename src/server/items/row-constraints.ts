import { type Attribute, type Collection, ID, type Json, valueIn } from "../../domain/collection.ts";
import { conflict, invalid } from "../../domain/errors/failure.ts";
import type { Problem } from "../../domain/errors/problem.ts";
import { oneOf, type Scalar } from "../../domain/filter/filter.ts";
import { selectRows } from "../db/item-queries.ts";
import { type Reading, withIds } from "./read-items.ts";

// The tables enforce these too. Asking first is what lets a refusal name the row and the field; a writer that loses
// a race between the question and the write is run again, and is then told properly.

export const MAX_PROBLEMS = 100;

export interface Candidate {
  /** Its position, if it is one of a batch. */
  index?: number;
  /** The values to check. */
  values: Readonly<Record<string, Json>>;
  /** Values that the caller did not choose, and so need not be allowed to see. */
  unchosen: ReadonlySet<string>;
}

function valuesOf(candidates: readonly Candidate[], { name }: Attribute): { candidate: Candidate; value: Scalar }[] {
  return candidates.flatMap((candidate) => {
    const value = valueIn(candidate.values, name);
    return value === null ? [] : { candidate, value: value as Scalar };
  });
}

export async function checkUnique(
  { db, now }: Reading,
  collection: Collection,
  candidates: readonly Candidate[],
): Promise<void> {
  const problems: Problem[] = [];
  for (const attribute of [ID, ...collection.fields.filter(({ unique }) => unique)]) {
    const given = valuesOf(candidates, attribute);
    if (given.length === 0) continue;
    const where = oneOf(attribute, [...new Set(given.map(({ value }) => value))]);
    const holders = await selectRows(db, { collection, where, now, attributes: [attribute] });
    const taken = new Set(holders.map(({ row }) => row[attribute.name]));
    for (const { candidate, value } of given) {
      if (taken.has(value)) problems.push({ index: candidate.index, field: attribute.name, reason: "not_unique" });
      taken.add(value);
    }
  }
  if (problems.length > 0) throw conflict(...problems.slice(0, MAX_PROBLEMS));
}

/** A row that the caller may not read does not exist, so they cannot point to it either. */
export async function checkRelations(
  { db, access, now }: Reading,
  collection: Collection,
  candidates: readonly Candidate[],
): Promise<void> {
  const problems: Problem[] = [];
  for (const field of collection.fields) {
    const given = field.to ? valuesOf(candidates, field) : [];
    if (!field.to || given.length === 0) continue;
    const target = access.collection(field.to);
    const found = await selectRows(db, {
      collection: target,
      where: withIds([...new Set(given.map(({ value }) => String(value)))]),
      now,
      attributes: [ID],
      tests: [access.grant(target, "read").rows],
      lock: "reference",
    });
    const readable = new Map(found.map(({ row, verdicts }) => [row.id, verdicts[0]]));
    for (const { candidate, value } of given) {
      if (candidate.unchosen.has(field.name) ? readable.has(String(value)) : readable.get(String(value))) continue;
      const params = { collection: field.to };
      problems.push({ index: candidate.index, field: field.name, reason: "related_not_found", params });
    }
  }
  if (problems.length > 0) throw invalid(...problems.slice(0, MAX_PROBLEMS));
}
