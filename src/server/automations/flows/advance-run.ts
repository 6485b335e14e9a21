import { Failure } from "../../../domain/errors/failure.ts";
import { rowSourcesAt, templatedIn } from "../../../domain/flows/references.ts";
import { pathsIn, stringsIn } from "../../../domain/flows/template.ts";
import type { FlowOrigin, RunStatus, Step, StepResult } from "../../../domain/wire/flows.ts";
import { Access } from "../../access/access.ts";
import { SYSTEM } from "../../access/caller.ts";
import type { Db } from "../../db/dialect.ts";
import { type RowEntry, rowsOf } from "../../feed/change-log.ts";
import { Items } from "../../items/items.ts";
import { trimLog } from "../automation-log.ts";
import type { Turn } from "../workers/plan.ts";
import { findUser } from "./find-user.ts";
import { readValues, type RunFacts } from "./run-values.ts";
import { testCondition } from "./steps/condition.ts";
import { notifyUser } from "./steps/notify-user.ts";
import { sendRequest } from "./steps/send-request.ts";
import type { StepContext } from "./steps/step-context.ts";
import { writeRow } from "./steps/write-row.ts";
import { definitionOf, type StoredRun } from "./stored-flows.ts";

/** The run has been moved on by another node, or deleted. Thrown, so that the step's own write is rolled back. */
class Overtaken extends Error {}

function perform(step: Step, context: StepContext): Promise<void> {
  if (step.type === "condition") return testCondition(step, context);
  if (step.type === "request") return sendRequest(step, context);
  return step.type === "notify" ? notifyUser(step, context) : writeRow(step, context);
}

async function saveProgress(trx: Db, run: StoredRun, status: RunStatus, results: readonly StepResult[]): Promise<void> {
  const problems = JSON.stringify(results.at(-1)?.problems ?? []);
  const { numUpdatedRows } = await trx.kysely
    .updateTable("dragoman_flow_runs")
    .set({ status, steps: JSON.stringify(results), problems, revision: run.revision + 1 })
    .where("id", "=", run.id)
    .where("revision", "=", run.revision)
    .executeTakeFirstOrThrow();
  if (numUpdatedRows === 0n) throw new Overtaken();
  if (status !== "pending") await trimLog(trx, "dragoman_flow_runs", run.automationId, status);
}

async function takeStep({ core, outbound, snapshot, stored }: Turn<"dragoman_flows">, run: StoredRun): Promise<void> {
  const { database } = core;
  const { workspace } = snapshot;
  const flow = definitionOf(stored);
  const results = JSON.parse(run.steps) as StepResult[];
  // By key, since the flow may have been edited since the run began.
  const [step, following] = flow.steps.filter(({ key }) => !results.some((result) => result.key === key));
  if (!step) return database.transaction((trx) => saveProgress(trx, run, "succeeded", results));

  const started = Date.now();
  const record: StepContext["record"] = (outcome, trx) => {
    const result = { key: step.key, type: step.type, ms: Date.now() - started, ...outcome };
    const status = outcome.status === "succeeded" && following ? "pending" : outcome.status;
    const save = (db: Db): Promise<void> => saveProgress(db, run, status, [...results, result]);
    return trx ? save(trx) : database.transaction(save);
  };

  const origin: FlowOrigin = { flow: stored.id, name: stored.name, depth: run.depth };
  const items = new Items(core, Access.of(workspace, SYSTEM), JSON.stringify(origin));
  const collection = workspace.collectionById(run.collectionId ?? "");
  const { before, after } = run.entry && collection ? rowsOf(JSON.parse(run.entry) as RowEntry, collection) : {};
  const facts: RunFacts = {
    event: run.event,
    now: core.clock.now(),
    user: await findUser(database, run.userId),
    row: after ?? before ?? null,
    previous: before ?? null,
    results,
    sources: rowSourcesAt(flow, flow.steps.indexOf(step)),
  };

  try {
    const paths = templatedIn(step).flatMap(([, value]) => stringsIn(value).flatMap(pathsIn));
    const read = await readValues(paths, facts, items, core.config.maxBodyBytes);
    await perform(step, { core, outbound, items, run, facts, read, record });
  } catch (error) {
    // None of these is the step's fault, so it is taken again.
    if (error instanceof Overtaken || outbound.closed || database.dialect.troubleOf(error)) throw error;
    if ((await core.store.current()).version !== workspace.version) return;
    const problems = error instanceof Failure ? error.details : core.reportError(error, run.id).details;
    await record({ status: "failed", problems, ...("collection" in step && { collection: step.collection }) });
  }
}

/** Takes a run's next step. */
export async function advanceRun(turn: Turn<"dragoman_flows">, run: StoredRun): Promise<void> {
  try {
    await takeStep(turn, run);
  } catch (error) {
    if (!(error instanceof Overtaken)) throw error;
  }
}
