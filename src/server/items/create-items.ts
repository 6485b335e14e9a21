import { v7 as timeOrderedId } from "uuid";
import { type Collection, isRecord, type Json, type Row, valueIn } from "../../domain/collection.ts";
import { invalid } from "../../domain/errors/failure.ts";
import type { Problem } from "../../domain/errors/problem.ts";
import { insertRows } from "../db/item-writes.ts";
import { rowEntry } from "../feed/change-log.ts";
import { inLanguage } from "./language.ts";
import { checkRelations, checkUnique, MAX_PROBLEMS } from "./row-constraints.ts";
import { defaultOf, readRowInput } from "./row-input.ts";
import { judgeWritten, requireGranted, type Writing } from "./writing.ts";

/** Creates every row or none. With `numbered`, each problem says which of the inputs it is about. */
export async function createItems(
  writing: Writing,
  collection: Collection,
  inputs: readonly unknown[],
  numbered: boolean,
): Promise<Row[]> {
  const { access } = writing;
  const grant = access.require(collection, "create");
  const createdAt = writing.clock.stamp();
  const ownerId = access.caller.user?.id ?? null;
  const problems: Problem[] = [];

  const drafts = inputs.map((input, at) => {
    const index = numbered ? at : undefined;
    const { values, problems: found } = readRowInput(input, collection, grant, { ownerId }, writing.language);
    const chosen = Object.keys(values);
    const unchosen = new Set<string>();
    for (const field of isRecord(input) ? collection.fields : []) {
      if (isRecord(input) && Object.hasOwn(input, field.name) && input[field.name] !== undefined) continue;
      unchosen.add(field.name);
      values[field.name] = defaultOf(field, createdAt, access.workspace.defaultLocale);
      if (field.required && values[field.name] === null) found.push({ field: field.name, reason: "required" });
    }
    if (problems.length < MAX_PROBLEMS)
      problems.push(...found.slice(0, MAX_PROBLEMS).map((one) => ({ ...one, index })));
    const id = (valueIn<Json>(values, "id") as string | null) ?? timeOrderedId();
    const row: Row = { ...values, id, createdAt, updatedAt: createdAt, ownerId };
    return { index, values, chosen, unchosen, row };
  });
  if (problems.length > 0) throw invalid(...problems.slice(0, MAX_PROBLEMS));

  const rows = drafts.map(({ row }) => row);
  await checkUnique(writing, collection, drafts);
  await insertRows(writing.db, collection, rows);
  // After the insert, so that rows of one batch can point to each other.
  await checkRelations(writing, collection, drafts);
  const ids = rows.map(({ id }) => id);
  const verdictsOf = await judgeWritten({ ...writing, now: writing.clock.now() }, collection, ids, "create");
  return drafts.map(({ index, chosen, row }) => {
    const verdicts = verdictsOf(row.id);
    requireGranted(grant, verdicts.create, chosen, index);
    writing.log.push(rowEntry(collection, "created", row));
    return inLanguage(access.grant(collection, "read").project(row, verdicts.read), collection, writing.language);
  });
}
