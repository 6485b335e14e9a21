import { type Collection, ID, type Row } from "../../domain/collection.ts";
import { conflict, forbidden, notFound } from "../../domain/errors/failure.ts";
import { ALWAYS } from "../../domain/filter/filter.ts";
import type { Grant } from "../access/grant.ts";
import type { Clock } from "../clock.ts";
import type { LogWriter } from "../feed/log-writer.ts";
import { judgeRows, type Reading, type Verdicts, withIds } from "./read-items.ts";

/** One caller's transaction. What is pushed to `log` reaches the change log with the commit. */
export interface Writing extends Reading {
  clock: Clock;
  log: LogWriter;
}

/** The write goes ahead only if the row's `updatedAt` is one of these. */
export interface Precondition {
  updatedAt?: readonly string[];
}

export interface Claimed<A extends "update" | "delete"> {
  row: Row;
  verdicts: Verdicts<A | "read">;
}

/** Locks rows for a change, once the caller is known to see each and to have a rule that admits it. */
export async function claimRows<A extends "update" | "delete">(
  writing: Writing,
  collection: Collection,
  ids: readonly string[],
  action: A,
  { updatedAt }: Precondition = {},
): Promise<Claimed<A>[]> {
  const { access } = writing;
  if (!access.grant(collection, "read").exists) throw access.refusal(collection, action);
  const found = await judgeRows(writing, { collection, where: withIds(ids), lock: "change" }, ["read", action]);
  const byId = new Map(found.map((claimed) => [claimed.row.id, claimed]));
  return [...new Set(ids)].map((id) => {
    const claimed = byId.get(id);
    const rowId = ids.length > 1 ? id : undefined;
    if (!claimed?.verdicts.read.includes(true)) throw notFound({ rowId, reason: "row_not_found" });
    if (!claimed.verdicts[action].includes(true)) throw access.refusal(collection, action);
    if (updatedAt && !updatedAt.includes(claimed.row.updatedAt)) throw conflict({ rowId, reason: "row_changed" });
    return claimed;
  });
}

/** The verdicts on rows just written, by id. Rules without conditions need no statement. */
export async function judgeWritten<A extends "create" | "update">(
  writing: Writing,
  collection: Collection,
  ids: readonly string[],
  action: A,
): Promise<(id: string) => Verdicts<A | "read">> {
  const actions = ["read", action] as const;
  const conditions = actions.map((each) => writing.access.grant(collection, each).conditions);
  const assumed = actions.map((each, at) => [each, conditions[at]?.map((condition) => condition === ALWAYS)]);
  const fallback = Object.fromEntries(assumed) as Verdicts<A | "read">;
  if (conditions.flat().every((condition) => condition === ALWAYS)) return () => fallback;
  const found = await judgeRows(writing, { collection, where: withIds(ids), attributes: [ID] }, actions);
  const byId = new Map(found.map(({ row, verdicts }) => [row.id, verdicts]));
  return (id) => byId.get(id) ?? fallback;
}

/** Each field written must be granted by a rule whose condition holds. */
export function requireGranted(
  grant: Grant,
  verdicts: readonly boolean[],
  fields: readonly string[],
  index?: number,
): void {
  if (!verdicts.includes(true)) throw forbidden({ index, reason: "condition_not_met" });
  const field = fields.find((name) => !grant.allows(name, verdicts));
  if (field !== undefined) throw forbidden({ index, field, reason: "field_forbidden" });
}
