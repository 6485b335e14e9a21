import type { ScheduleTrigger } from "../../../domain/wire/flows.ts";
import { type Plan, type Turn, WHEN_WOKEN } from "../workers/plan.ts";
import { advanceRun } from "./advance-run.ts";
import { flowIntake } from "./flow-intake.ts";
import { definitionOf, newRun } from "./stored-flows.ts";

type FlowTurn = Turn<"dragoman_flows">;

/** However many times were missed while no server ran, they give one run. */
function planSchedule({ core, stored, snapshot }: FlowTurn, trigger: ScheduleTrigger): Plan {
  const { id, nextRunAt } = stored;
  if (nextRunAt === null) return WHEN_WOKEN;
  if (Date.parse(nextRunAt) > Date.now()) return Date.parse(nextRunAt);
  return async () => {
    const next = (await import("./schedule.ts")).nextRunAfter(trigger, new Date()) ?? null;
    await core.database.transaction(async ({ kysely }) => {
      const moved = kysely.updateTable("dragoman_flows").set({ nextRunAt: next }).where("id", "=", id);
      if ((await moved.where("nextRunAt", "=", nextRunAt).executeTakeFirstOrThrow()).numUpdatedRows === 0n) return;
      const run = newRun(id, { event: "schedule", cursor: snapshot.cursor });
      await kysely.insertInto("dragoman_flow_runs").values(run).execute();
    });
  };
}

/** A flow's runs go one at a time, oldest first. More are queued only when none is left. */
export async function planFlow(turn: FlowTurn): Promise<Plan> {
  const { core, reader, snapshot, stored } = turn;
  const run = await core.database.kysely
    .selectFrom("dragoman_flow_runs")
    .selectAll()
    .where("automationId", "=", stored.id)
    .where("status", "=", "pending")
    .orderBy("id")
    .limit(1)
    .executeTakeFirst();
  if (run) return () => advanceRun(turn, run);
  const { trigger } = definitionOf(stored);
  if (trigger.type === "schedule") return planSchedule(turn, trigger);
  return trigger.type === "row" ? reader.plan(stored.cursor, snapshot, flowIntake(turn, trigger)) : WHEN_WOKEN;
}
