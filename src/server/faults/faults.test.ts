import { tmpdir } from "node:os";
import { beforeAll, describe, expect, test } from "vitest";
import { brokenPromises, CHECKS } from "../../../bench/faults/checks.ts";
import { runScenario } from "../../../bench/faults/scenarios.ts";
import { findProgram } from "../../../bench/faults/services.ts";
import { ON_POSTGRES } from "../testing/test-database.ts";

// The quick version of `npm run faults`.

const LIMIT_MS = 240_000;
const database = ON_POSTGRES ? "postgres" : "sqlite";
const run = async (fault, count) =>
  (await runScenario({ database, fault, count }, { seed: 1, parent: tmpdir(), mayMount: false })).outcome!;

const tableOf = ({ tables }, slug) => tables.find(({ collection }) => collection.slug === slug);
const firstBatch = ({ rowStories }) =>
  rowStories.find(
    ({ ids, steps, acknowledged }) => ids.length > 1 && acknowledged === steps.length && steps.at(-1).leaves,
  );
const firstRow = (evidence) => tableOf(evidence, "ledger").rows.find(({ id }) => id === firstBatch(evidence).ids[0]);
const remove = (list, item) => list.splice(list.indexOf(item), 1);

/** Each spoils the evidence of a real run as the broken promise would. */
const SPOILERS: Record<keyof typeof CHECKS, Record<string, (evidence) => unknown>> = {
  "no acknowledged write is lost": {
    "a missing row": (evidence) => remove(tableOf(evidence, "ledger").rows, firstRow(evidence)),
    "a write that never reached the log": (evidence) =>
      (evidence.log = evidence.log.filter(({ rowId }) => rowId !== firstRow(evidence).id)),
  },
  "a batch or an import is whole or absent": {
    "a batch in doubt that left one row out": (evidence) => {
      const [story, row] = [firstBatch(evidence), firstRow(evidence)];
      remove(tableOf(evidence, "ledger").rows, row);
      Object.assign(story, { acknowledged: 0, inDoubt: true });
    },
  },
  "no table is half-changed": {
    "a missing index": (evidence) => {
      const { layout } = tableOf(evidence, "ledger");
      const index = layout.findIndex((line) => line.includes("_desc"));
      if (index !== -1) layout.splice(index, 1);
    },
    "a table without a definition": ({ tableNames }) => tableNames.push("items_stray"),
    "an acknowledged change that is not there": ({ tableStories }) =>
      tableStories.push({ ...tableStories[0], name: "vanished", acknowledged: 1, inDoubt: false }),
  },
  "the log agrees with the rows": {
    "a row that changed without an entry": (evidence) => firstRow(evidence).version++,
    "a gap in the cursors": ({ log }) => log.at(-1).cursor++,
  },
  "every feed has no gap and no repeat": {
    "a gap": ({ feeds }) => feeds[1].heard.splice(5, 1),
    "a repeat": ({ feeds }) => feeds[2].heard.push(feeds[2].heard.at(-1)),
  },
  "a flow writes exactly once": {
    "a second row": (evidence) => tableOf(evidence, "echoes").rows.push({ id: "again", source: "last" }),
  },
  "every answer is a success or UNAVAILABLE": { "a 500": ({ surprises }) => surprises.push("POST answered 500") },
};

describe.skipIf(ON_POSTGRES && !findProgram("initdb"))(`on ${database}`, () => {
  describe("killed during a write, an import and a schema change", () => {
    let outcome;
    beforeAll(async () => void (outcome = await run("kill", 3)), LIMIT_MS);

    test("the server keeps every promise", () => {
      expect(brokenPromises(outcome.evidence)).toEqual({});
      expect(outcome.evidence.feeds[0].heard.length).toBeGreaterThan(100);
      expect(outcome.resumes).toBeGreaterThanOrEqual(3);
    });

    const spoilers = Object.entries(SPOILERS).flatMap(([promise, ways]) =>
      Object.entries(ways).map(([way, spoil]) => [promise, way, spoil] as const),
    );
    test.for(spoilers)("the check that %s notices %s", ([promise, , spoil]) => {
      const evidence = structuredClone(outcome.evidence);
      spoil(evidence);
      expect([...CHECKS[promise](evidence)]).not.toEqual([]);
    });
  });

  const faults = ON_POSTGRES
    ? [
        { what: "a crash of PostgreSQL", fault: "postgres", needs: "postgres" },
        { what: "a crash of Redis", fault: "redis", needs: "redis-server" },
      ]
    : [{ what: "files that cannot grow", fault: "disk", needs: "prlimit" }];
  test.for(faults)("the server keeps every promise through $what", { timeout: LIMIT_MS }, async (each, { skip }) => {
    skip(!findProgram(each.needs), `${each.needs} is not installed`);
    expect(brokenPromises((await run(each.fault, 1)).evidence)).toEqual({});
  });
});
