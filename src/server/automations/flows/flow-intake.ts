import type { Filter } from "../../../domain/filter/filter.ts";
import { parseFilter } from "../../../domain/filter/parse-filter.ts";
import type { FlowOrigin, RowTrigger } from "../../../domain/wire/flows.ts";
import { ruleScope } from "../../access/access.ts";
import { type Entry, type RowEntry, rowsOf } from "../../feed/change-log.ts";
import { RowJudge } from "../../feed/row-judge.ts";
import type { Problem } from "../../../domain/errors/problem.ts";
import { trimLog } from "../automation-log.ts";
import type { Intake } from "../workers/log-reader.ts";
import type { Turn } from "../workers/plan.ts";
import { findUser } from "./find-user.ts";
import { newRun, type StoredRun } from "./stored-flows.ts";

/** Other writers, such as imports, put words of their own in `origin`. */
function depthOf({ origin }: Entry): number {
  return origin?.startsWith('{"flow":') ? (JSON.parse(origin) as FlowOrigin).depth : 0;
}

function failedWith(problem: Problem): Partial<StoredRun> {
  return { status: "failed", problems: JSON.stringify([problem]) };
}

/** Turns the changes that a row trigger asks for into runs. */
export function flowIntake({ core, stored, snapshot }: Turn<"dragoman_flows">, trigger: RowTrigger): Intake<StoredRun> {
  const { database, config, clock } = core;
  const { workspace } = snapshot;
  const now = clock.now();
  const collection = workspace.findCollection(trigger.collection);
  const watched = collection?.fields.filter(({ name }) => trigger.fields.includes(name)) ?? [];
  // `$user` is whoever made the change.
  const byActor = new Map<string | null, { userId: string | null; filter: Filter }>();

  async function runFor(logged: Entry<RowEntry>): Promise<StoredRun | undefined> {
    const { cursor, actorId, event, collectionId, rowId, data, previous } = logged;
    if (collectionId !== collection?.id || !trigger.events.includes(event)) return undefined;
    if (previous && watched.length > 0 && !watched.some(({ key }) => key in previous)) return undefined;

    let actor = byActor.get(actorId);
    if (!actor) {
      const user = await findUser(database, actorId);
      actor = { userId: user?.id ?? null, filter: parseFilter(trigger.filter, collection, ruleScope(workspace, user)) };
      byActor.set(actorId, actor);
    }
    const { before, after: row = before } = rowsOf(logged, collection);
    const [holds] = row ? await new RowJudge(database, cursor).judge([actor.filter], row, now) : [];
    if (!holds) return undefined;

    const depth = depthOf(logged) + 1;
    const max = config.maxFlowDepth;
    const refusal = depth > max ? failedWith({ reason: "flow_too_deep", params: { max } }) : {};
    const given = { event, cursor, depth, userId: actor.userId, ...refusal };
    return newRun(stored.id, given, { event, collectionId, rowId, data, previous });
  }

  return {
    async jobsFor(entries) {
      const runs: (StoredRun | undefined)[] = [];
      for (const entry of entries) runs.push(await runFor(entry));
      return runs.filter((run) => run !== undefined);
    },
    gap: (problem) => newRun(stored.id, { event: "gap", cursor: snapshot.cursor, ...failedWith(problem) }),
    async enqueue(trx, runs) {
      await trx.kysely.insertInto("dragoman_flow_runs").values(runs).execute();
      if (runs.some(({ status }) => status === "failed")) await trimLog(trx, "dragoman_flow_runs", stored.id, "failed");
    },
  };
}
