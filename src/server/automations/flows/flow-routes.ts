import { Hono } from "hono";
import { invalid } from "../../../domain/errors/failure.ts";
import type { Problem } from "../../../domain/errors/problem.ts";
import { collectionOfTrigger } from "../../../domain/flows/references.ts";
import type { Flow, FlowInput } from "../../../domain/wire/flows.ts";
import { type ApiEnv, idIn } from "../../http/api-env.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import { found } from "../automation-log.ts";
import type { Services } from "../services.ts";
import { newAutomation } from "../workers/automation-row.ts";
import { checkFlow } from "./check-flow.ts";
import { readFlowInput } from "./flow-input.ts";
import { checkRequest } from "./request-call.ts";
import { listFlows, type StoredFlow, storedDefinition } from "./stored-flows.ts";

const MAX_PROBLEMS = 100;

export function flowRoutes({ core, guard, announce }: Services): Hono<ApiEnv> {
  const { database, store } = core;
  const viewOf = async (id: string): Promise<Flow> => found((await listFlows(database, id))[0]);

  function check(flow: FlowInput, workspace: Workspace): void {
    const requests = flow.steps.flatMap((step, at) =>
      (step.type === "request" ? checkRequest(step, guard) : []).map((problem): Problem => ({
        ...problem,
        field: `steps.${at}.${problem.field}`,
      })),
    );
    const problems = [...checkFlow(flow, workspace, { limits: core.limits.filter }), ...requests];
    if (problems.length > 0) throw invalid(...problems.slice(0, MAX_PROBLEMS));
  }

  async function columnsOf(flow: FlowInput): Promise<Pick<StoredFlow, keyof FlowInput | "nextRunAt">> {
    const { name, enabled, trigger } = flow;
    const next = trigger.type === "schedule" ? (await import("./schedule.ts")).nextRunAfter(trigger, new Date()) : null;
    if (next === undefined) throw invalid({ field: "trigger.cron", reason: "invalid_schedule" });
    return { name, enabled: enabled ? 1 : 0, ...storedDefinition(flow), nextRunAt: enabled ? next : null };
  }

  return new Hono<ApiEnv>()
    .get("/flows", async (c) => {
      c.var.access.requireAdmin();
      return c.json<unknown>({ data: await listFlows(database) });
    })
    .get("/flows/:id", async (c) => {
      c.var.access.requireAdmin();
      return c.json<unknown>({ data: await viewOf(idIn(c)) });
    })
    .post("/flows", async (c) => {
      const { access, snapshot } = c.var;
      access.requireAdmin();
      const flow = readFlowInput(await c.var.json(), { enabled: true }, access.workspace.settings.timezone);
      const row = { ...newAutomation(flow.name, flow.enabled, snapshot.cursor), ...(await columnsOf(flow)) };
      await store.change(async ({ kysely }, workspace) => {
        check(flow, workspace);
        await kysely.insertInto("dragoman_flows").values(row).execute();
      });
      announce();
      return c.json<unknown>({ data: await viewOf(row.id) }, 201);
    })
    .patch("/flows/:id", async (c) => {
      c.var.access.requireAdmin();
      const id = idIn(c);
      const body = await c.var.json();
      await store.change(async (trx, workspace) => {
        const { name, enabled, trigger, steps } = found((await listFlows(trx, id))[0]);
        const flow = readFlowInput(body, { name, enabled, trigger, steps }, workspace.settings.timezone);
        // A flow that no longer passes can still be switched off.
        if (flow.enabled || JSON.stringify([flow.trigger, flow.steps]) !== JSON.stringify([trigger, steps]))
          check(flow, workspace);
        const moved =
          flow.trigger.type !== trigger.type || collectionOfTrigger(flow.trigger) !== collectionOfTrigger(trigger);
        await trx.kysely
          .updateTable("dragoman_flows")
          .set(await columnsOf(flow))
          .$if(moved || !enabled, (update) => update.set({ cursor: c.var.snapshot.cursor }))
          .where("id", "=", id)
          .execute();
        // The new steps could make nothing of the rows that these runs were started for.
        if (moved)
          await trx.kysely
            .deleteFrom("dragoman_flow_runs")
            .where("automationId", "=", id)
            .where("status", "=", "pending")
            .execute();
      });
      announce();
      return c.json<unknown>({ data: await viewOf(id) });
    })
    .delete("/flows/:id", async (c) => {
      c.var.access.requireAdmin();
      const { id } = await viewOf(idIn(c));
      await database.kysely.deleteFrom("dragoman_flows").where("id", "=", id).execute();
      announce();
      return c.json({ data: { id } });
    });
}
