import { type Collection, isRecord, type Row, sameValue, UPDATED_AT, valueIn } from "../../domain/collection.ts";
import { id as idType } from "../../domain/field-types/id.ts";
import { Failure, invalid } from "../../domain/errors/failure.ts";
import { updateRows } from "../db/item-writes.ts";
import { rowEntry } from "../feed/change-log.ts";
import { inLanguage } from "./language.ts";
import { checkRelations, checkUnique, MAX_PROBLEMS } from "./row-constraints.ts";
import { readRowInput } from "./row-input.ts";
import { type Claimed, claimRows, judgeWritten, type Precondition, requireGranted, type Writing } from "./writing.ts";

/** Writes only the fields given, so that two people's changes to different fields both stand. */
export async function updateItem(
  writing: Writing,
  collection: Collection,
  id: string,
  input: unknown,
  precondition: Precondition = {},
): Promise<Row> {
  const { access } = writing;
  const [claimed] = await claimRows(writing, collection, [id], "update", precondition);
  const { row: before, verdicts: were } = claimed as Claimed<"update">;
  const grant = access.grant(collection, "update");
  const read = access.grant(collection, "read");
  const { values, problems } = readRowInput(input, collection, grant, before, writing.language);
  if (problems.length > 0) throw invalid(...problems.slice(0, MAX_PROBLEMS));
  const names = Object.keys(values);
  requireGranted(grant, were.update, names);

  const changed = collection.fields.filter(
    ({ name }) => names.includes(name) && !sameValue(valueIn(values, name), valueIn(before, name)),
  );
  const changes = Object.fromEntries(changed.map(({ name }) => [name, valueIn(values, name)]));
  await checkUnique(writing, collection, [{ values: changes, unchosen: new Set() }]);
  // Sending back a relation that one can see is no choice of a row, even if that row is hidden.
  const kept = names.filter((name) => !Object.hasOwn(changes, name) && read.allows(name, were.read));
  await checkRelations(writing, collection, [{ values, unchosen: new Set(kept) }]);

  const after: Row = { ...before, ...values, updatedAt: writing.clock.stampAfter(before.updatedAt) };
  await updateRows(writing.db, collection, [...changed, UPDATED_AT], [after]);
  const verdicts = (await judgeWritten({ ...writing, now: writing.clock.now() }, collection, [id], "update"))(id);
  requireGranted(grant, verdicts.update, names);
  writing.log.push(rowEntry(collection, "updated", after, before));
  return inLanguage(read.project(after, verdicts.read), collection, writing.language);
}

export async function updateItems(
  writing: Writing,
  collection: Collection,
  inputs: readonly unknown[],
): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [index, input] of inputs.entries()) {
    const { id, updatedAt, ...values } = isRecord(input) ? input : {};
    const parsed = idType.parse(id);
    if (parsed.problem) throw invalid({ ...parsed.problem, index, field: "id" });
    const precondition = updatedAt === undefined ? {} : { updatedAt: [updatedAt as string] };
    try {
      rows.push(await updateItem(writing, collection, parsed.value as string, values, precondition));
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      throw new Failure(
        error.code,
        error.details.map((problem) => ({ ...problem, index })),
      );
    }
  }
  return rows;
}
