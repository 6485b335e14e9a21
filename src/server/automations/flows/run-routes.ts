import { Hono } from "hono";
import { z } from "zod";
import { conflict, Failure, invalid, notFound } from "../../../domain/errors/failure.ts";
import type { Problem } from "../../../domain/errors/problem.ts";
import { collectionOfTrigger } from "../../../domain/flows/references.ts";
import { ALL_LOCALES } from "../../../domain/localized.ts";
import { type Flow, type FlowButton, type Run, RUN_STATUSES } from "../../../domain/wire/flows.ts";
import type { RunProgress, RunSummary, StepResult } from "../../../domain/wire/flows.ts";
import { Access } from "../../access/access.ts";
import { SYSTEM } from "../../access/caller.ts";
import { parseInput } from "../../errors/parse-input.ts";
import { rowEntry, type RowEntry } from "../../feed/change-log.ts";
import { type ApiContext, type ApiEnv, idIn } from "../../http/api-env.ts";
import { Items } from "../../items/items.ts";
import { countPending, found, logPageIn, MAX_PENDING } from "../automation-log.ts";
import type { Services } from "../services.ts";
import { mayPress } from "./buttons.ts";
import { listFlows, newRun, type StoredRun } from "./stored-flows.ts";

const SUMMARY = ["id", "status", "event", "collectionId", "rowId", "depth", "createdAt", "problems"] as const;

const startInput = z.strictObject({ rowId: z.string().optional() });

function summaryOf(c: ApiContext, row: Pick<StoredRun, (typeof SUMMARY)[number]>): RunSummary {
  const { id, status, event, rowId, depth, createdAt } = row;
  const collection = c.var.access.workspace.collectionById(row.collectionId ?? "")?.slug ?? null;
  return { id, status, event, collection, rowId, depth, createdAt, problems: JSON.parse(row.problems) as Problem[] };
}

export function runRoutes({ core, announce }: Services): Hono<ApiEnv> {
  const { database } = core;
  const runs = database.kysely.selectFrom("dragoman_flow_runs");
  const flowIn = async (c: ApiContext): Promise<Flow> => found((await listFlows(database, idIn(c)))[0]);

  async function runIn(c: ApiContext): Promise<StoredRun> {
    const one = runs.selectAll().where("automationId", "=", idIn(c)).where("id", "=", idIn(c, "runId"));
    return found(await one.executeTakeFirst());
  }

  /** The steps see the whole row, whatever the caller may read of it. */
  async function entryFor(
    { var: { access, items } }: ApiContext,
    flow: Flow,
    rowId?: string,
  ): Promise<RowEntry | undefined> {
    const slug = collectionOfTrigger(flow.trigger);
    if (slug === undefined) return undefined;
    if (rowId === undefined) throw invalid({ field: "rowId", reason: "required" });
    const offered = flow.trigger.type !== "button" || (await mayPress(items, flow, rowId));
    const row =
      offered && (await new Items(core, Access.of(access.workspace, SYSTEM), null, ALL_LOCALES).get(slug, rowId));
    if (!row) throw notFound({ reason: "row_not_found" });
    return rowEntry(access.collection(slug), "created", row);
  }

  return new Hono<ApiEnv>()
    .get("/flow-buttons/:slug/:id", async (c) => {
      const { access, items } = c.var;
      access.requireUser();
      const data: FlowButton[] = [];
      for (const flow of await listFlows(database)) {
        const here = collectionOfTrigger(flow.trigger) === c.req.param("slug");
        if (here && (await mayPress(items, flow, idIn(c)))) data.push({ id: flow.id, name: flow.name });
      }
      return c.json({ data });
    })
    .post("/flows/:id/runs", async (c) => {
      const { access, snapshot } = c.var;
      const { id: userId } = access.requireUser();
      const { rowId } = parseInput(startInput, await c.var.json());
      const flow = await flowIn(c);
      const event = flow.trigger.type === "button" ? "button" : "manual";
      if (event === "manual") access.requireAdmin();
      if (!flow.enabled) throw conflict({ reason: "automation_off" });
      const run = newRun(flow.id, { event, userId, cursor: snapshot.cursor }, await entryFor(c, flow, rowId));
      if ((await countPending(database, "dragoman_flow_runs", flow.id)) >= MAX_PENDING) {
        throw new Failure("RATE_LIMITED", [{ reason: "flow_busy" }]);
      }
      await database.kysely.insertInto("dragoman_flow_runs").values(run).execute();
      announce();
      return c.json({ data: { id: run.id, status: run.status } satisfies RunProgress }, 201);
    })
    .get("/flows/:id/runs", async (c) => {
      c.var.access.requireAdmin();
      const { id } = await flowIn(c);
      const { status, before, limit } = logPageIn(c, RUN_STATUSES);
      let page = runs.select(SUMMARY).where("automationId", "=", id).orderBy("id", "desc").limit(limit);
      if (status) page = page.where("status", "=", status);
      if (before) page = page.where("id", "<", before);
      return c.json<unknown>({ data: (await page.execute()).map((row) => summaryOf(c, row)) });
    })
    .get("/flows/:id/runs/:runId", async (c) => {
      const { access } = c.var;
      const user = access.requireUser();
      const run = await runIn(c);
      if (access.admin) {
        return c.json<unknown>({
          data: { ...summaryOf(c, run), steps: JSON.parse(run.steps) as StepResult[] } satisfies Run,
        });
      }
      const { id, status } = found(run.event === "button" && run.userId === user.id ? run : undefined);
      return c.json<unknown>({ data: { id, status } satisfies RunProgress });
    })
    .post("/flows/:id/runs/:runId/retry", async (c) => {
      c.var.access.requireAdmin();
      const { enabled, trigger } = await flowIn(c);
      if (!enabled) throw conflict({ reason: "automation_off" });
      const run = await runIn(c);
      const steps = JSON.parse(run.steps) as StepResult[];
      const sameRows = summaryOf(c, run).collection === (collectionOfTrigger(trigger) ?? null);
      if (steps.pop()?.status !== "failed" || !sameRows) throw conflict({ reason: "not_repeatable" });
      await database.kysely
        .updateTable("dragoman_flow_runs")
        .set({ status: "pending", steps: JSON.stringify(steps), problems: "[]", revision: run.revision + 1 })
        .where("id", "=", run.id)
        .where("revision", "=", run.revision)
        .execute();
      announce();
      return c.json({ data: { id: run.id, status: "pending" } satisfies RunProgress });
    });
}
