import { type Collection, isRecord, type Row, sameValue, valueIn } from "../../domain/collection.ts";
import type { FieldChange, HistoryEntry, Person } from "../../domain/wire/teamwork.ts";
import type { Access } from "../access/access.ts";
import type { Db } from "../db/dialect.ts";
import { type Entry, type RowEntry, rowsOf } from "../feed/change-log.ts";
import { RowJudge } from "../feed/row-judge.ts";
import { readLoggedValue } from "../items/logged-value.ts";

export interface Versions {
  before?: Row;
  after?: Row;
}

export interface Looking {
  db: Db;
  access: Access;
  now: string;
}

/** The row on either side of an entry, each as today's rules would have shown it. A version that they hide is absent. */
export async function visibleVersions(
  { db, access, now }: Looking,
  collection: Collection,
  entry: Entry<RowEntry>,
): Promise<Versions> {
  const grant = access.grant(collection, "read");
  const versions = rowsOf(entry, collection);
  if (grant.unrestricted) return versions;
  const judge = new RowJudge(db, entry.cursor);
  async function show(row: Row | undefined): Promise<Row | undefined> {
    const verdicts = row ? await judge.judge(grant.conditions, row, now) : [];
    return row && verdicts.includes(true) ? grant.project(row, verdicts) : undefined;
  }
  return { before: await show(versions.before), after: await show(versions.after) };
}

/** What changed, among the fields that the caller can read on the row as it is `today`. */
export function changesBetween(
  { before, after }: Versions,
  today: Row,
  collection: Collection,
  defaultLocale: string,
): FieldChange[] {
  return collection.fields.flatMap((field) => {
    const { name } = field;
    if (
      !Object.hasOwn(today, name) ||
      sameValue(before ? valueIn(before, name) : null, after ? valueIn(after, name) : null)
    )
      return [];
    const change: FieldChange = { field: name };
    for (const [side, row] of [
      ["from", before],
      ["to", after],
    ] as const) {
      if (!row || !Object.hasOwn(row, name)) continue;
      const logged = valueIn(row, name);
      const parsed = logged === null ? { value: null } : readLoggedValue(logged, field, defaultLocale);
      if ("problem" in parsed && parsed.problem) Object.assign(change, { [side]: logged, stale: true });
      else change[side] = parsed.value;
    }
    return change;
  });
}

export function headingOf(
  entry: Entry<RowEntry>,
  personOf: (id: string | null) => Person | null,
): Omit<HistoryEntry, "changes"> {
  const origin: unknown = entry.origin?.startsWith("{") ? JSON.parse(entry.origin) : undefined;
  const flow = isRecord(origin) && typeof origin.name === "string" ? origin.name : undefined;
  return { cursor: String(entry.cursor), event: entry.event, at: entry.at, actor: personOf(entry.actorId), flow };
}
