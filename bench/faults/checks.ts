import { isDeepStrictEqual } from "node:util";
import { tableName } from "../../src/server/db/item-table.ts";
import { type Entry, isRowEntry, type RowEntry, rowsOf } from "../../src/server/feed/change-log.ts";
import { changeLine } from "./follower.ts";
import type { Stored, StoredTable } from "./stored.ts";
import { ECHOES, LEDGER, type RowStory, type Shape, type Story, TABLE_ROWS } from "./stories.ts";

/** What the clients were told, beside what the database holds. */
export interface Evidence extends Stored {
  rowStories: RowStory[];
  tableStories: Story<Shape>[];
  feeds: { name: string; heard: string[] }[];
  surprises: string[];
}

function tableNamed({ tables }: Stored, slug: string): StoredTable {
  const table = tables.find(({ collection }) => collection.slug === slug);
  if (!table) throw new Error(`The collection ${slug} has gone.`);
  return table;
}

function entriesOf({ log }: Stored, { collection }: StoredTable): Entry<RowEntry>[] {
  return log.filter(isRowEntry).filter(({ collectionId }) => collectionId === collection.id);
}

function ledgerChanges(stored: Stored): (Entry<RowEntry> & { version: unknown; echo: unknown })[] {
  const ledger = tableNamed(stored, LEDGER);
  return entriesOf(stored, ledger).map((entry) => {
    const { after } = rowsOf(entry, ledger.collection);
    return { ...entry, version: after?.version ?? null, echo: after?.echo };
  });
}

function possibleStates<State>({ steps, acknowledged, inDoubt }: Story<State>): (State | null)[] {
  return [null, ...steps.map(({ leaves }) => leaves)].slice(acknowledged, acknowledged + (inDoubt ? 2 : 1));
}

function versionsOf(evidence: Evidence): [RowStory, unknown[]][] {
  const versions = new Map(tableNamed(evidence, LEDGER).rows.map(({ id, version }) => [id, version]));
  return evidence.rowStories.map((story) => [story, [...new Set(story.ids.map((id) => versions.get(id) ?? null))]]);
}

function* acknowledgedWrites(evidence: Evidence): Iterable<string> {
  // A later write would hide a lost one in the table, but not in the log.
  const logged = new Set(ledgerChanges(evidence).map(({ rowId, version }) => `${rowId} ${String(version)}`));
  for (const [story, versions] of versionsOf(evidence)) {
    const possible: unknown[] = possibleStates(story);
    if (!versions.every((version) => possible.includes(version)))
      yield `${story.name} is at ${JSON.stringify(versions)}, not at one of ${JSON.stringify(possible)}`;
    for (const { leaves } of story.steps.slice(0, story.acknowledged))
      if (!story.ids.every((id) => logged.has(`${id} ${leaves}`))) yield `${story.name} at ${leaves} is not in the log`;
  }
}

function* wholeBatches(evidence: Evidence): Iterable<string> {
  for (const [{ name }, versions] of versionsOf(evidence))
    if (versions.length > 1) yield `${name} is partly at each of ${JSON.stringify(versions)}`;
}

function hasShape({ collection, rows }: StoredTable, { slug, filled, fields }: Shape): boolean {
  const outline = (list: { name: string; type: string; indexed?: boolean }[]): string =>
    list.map(({ name, type, indexed }) => `${name} ${type} ${Boolean(indexed)}`).join();
  return (
    collection.slug === slug &&
    outline(collection.fields) === outline(fields) &&
    rows.length === (filled ? TABLE_ROWS : 0) &&
    rows.every((row) => fields.every(({ name, value }) => row[name] === value))
  );
}

function* wholeTables({ tables, tableNames, tableStories, damage }: Evidence): Iterable<string> {
  yield* damage;
  const defined = tables.map(({ collection }) => tableName(collection));
  for (const name of tableNames) if (!defined.includes(name)) yield `${name} has no definition`;
  for (const { collection, layout, properLayout } of tables)
    if (!isDeepStrictEqual(layout, properLayout))
      yield `${collection.slug} has [${layout.join("; ")}] and is defined as [${properLayout.join("; ")}]`;
  for (const story of tableStories) {
    const found = tables.filter(({ collection }) => collection.slug.replace(/_moved$/, "") === story.name);
    const fits = (shape: Shape | null): boolean =>
      found.length === (shape ? 1 : 0) && found.every((table) => shape && hasShape(table, shape));
    if (!possibleStates(story).some(fits)) yield `${story.name} is not as step ${story.acknowledged} left it`;
  }
}

function* logAndRows(evidence: Evidence): Iterable<string> {
  const { log, cursor, tables } = evidence;
  if (log.length !== cursor || log.some((entry, at) => entry.cursor !== at + 1))
    yield `the log's ${log.length} entries are not numbered from 1 to ${cursor}`;
  for (const table of tables) {
    const replayed = new Map<string, unknown>();
    for (const entry of entriesOf(evidence, table)) {
      const { before, after } = rowsOf(entry, table.collection);
      if (replayed.get(entry.rowId) !== (before && (before.version ?? null)))
        yield `entry ${entry.cursor} does not follow from the one before it`;
      if (after) replayed.set(entry.rowId, after.version ?? null);
      else replayed.delete(entry.rowId);
    }
    if (replayed.size !== table.rows.length || table.rows.some((row) => replayed.get(row.id) !== (row.version ?? null)))
      yield `replaying the log does not give the rows of ${table.collection.slug}`;
  }
}

function* feeds(evidence: Evidence): Iterable<string> {
  const due = ledgerChanges(evidence).map((each) => changeLine(each.cursor, each.event, each.rowId, each.version));
  for (const { name, heard } of evidence.feeds) {
    const at = [...due, undefined].findIndex((line, index) => line !== heard[index]);
    if (at !== -1) yield `${name} heard "${heard[at] ?? "nothing"}" where "${due[at] ?? "nothing"}" was due`;
  }
}

function* flowWrites(evidence: Evidence): Iterable<string> {
  const due = ledgerChanges(evidence).flatMap(({ event, echo, rowId }) => (event === "created" && echo ? rowId : []));
  const written = tableNamed(evidence, ECHOES).rows.map(({ source }) => source as string);
  if (!isDeepStrictEqual(written.sort(), due.sort())) yield `${due.length} changes gave ${written.length} rows`;
}

export const CHECKS = {
  "no acknowledged write is lost": acknowledgedWrites,
  "a batch or an import is whole or absent": wholeBatches,
  "no table is half-changed": wholeTables,
  "the log agrees with the rows": logAndRows,
  "every feed has no gap and no repeat": feeds,
  "a flow writes exactly once": flowWrites,
  "every answer is a success or UNAVAILABLE": ({ surprises }: Evidence): Iterable<string> => surprises,
};

/** The promises that were broken, each with its first few instances. */
export function brokenPromises(evidence: Evidence): Record<string, string[]> {
  const results = Object.entries(CHECKS).map(
    ([promise, check]) => [promise, [...check(evidence)].slice(0, 5)] as const,
  );
  return Object.fromEntries(results.filter(([, instances]) => instances.length > 0));
}
