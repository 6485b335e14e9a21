import { v7 as timeOrderedId } from "uuid";
import type { Flow, FlowDefinition, Step, Trigger } from "../../../domain/wire/flows.ts";
import type { Db } from "../../db/dialect.ts";
import type { Tables } from "../../db/tables.ts";
import type { RowEntry } from "../../feed/change-log.ts";

export type StoredFlow = Tables["dragoman_flows"];
export type StoredRun = Tables["dragoman_flow_runs"];

export function definitionOf({ trigger, steps }: Pick<StoredFlow, keyof FlowDefinition>): FlowDefinition {
  return { trigger: JSON.parse(trigger) as Trigger, steps: JSON.parse(steps) as Step[] };
}

export function storedDefinition({ trigger, steps }: FlowDefinition): Pick<StoredFlow, keyof FlowDefinition> {
  return { trigger: JSON.stringify(trigger), steps: JSON.stringify(steps) };
}

export async function listFlows({ kysely }: Db, id?: string): Promise<Flow[]> {
  const all = kysely
    .selectFrom("dragoman_flows")
    .select(["id", "name", "enabled", "trigger", "steps", "createdAt", "nextRunAt"])
    .select((eb) =>
      eb
        .selectFrom("dragoman_flow_runs as run")
        .select("status")
        .whereRef("automationId", "=", "dragoman_flows.id")
        .orderBy("run.id", "desc")
        .limit(1)
        .as("lastStatus"),
    )
    .orderBy("id");
  const rows = await (id === undefined ? all : all.where("id", "=", id)).execute();
  return rows.map((row) => ({ ...row, ...definitionOf(row), enabled: row.enabled === 1 }));
}

export function newRun(
  flowId: string,
  given: Pick<StoredRun, "event" | "cursor"> & Partial<StoredRun>,
  entry?: RowEntry,
): StoredRun {
  return {
    id: timeOrderedId(),
    automationId: flowId,
    collectionId: entry?.collectionId ?? null,
    rowId: entry?.rowId ?? null,
    entry: entry ? JSON.stringify(entry) : null,
    createdAt: new Date().toISOString(),
    status: "pending",
    userId: null,
    depth: 1,
    revision: 0,
    steps: "[]",
    problems: "[]",
    ...given,
  };
}
