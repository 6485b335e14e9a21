import type { Json } from "../collection.ts";
import type { Problem } from "../errors/problem.ts";
import type { RowEvent } from "./webhooks.ts";

export interface RowTrigger {
  type: "row";
  collection: string;
  events: RowEvent[];
  filter: Json;
  /** If any are named, an update counts only when it changes one of them. */
  fields: string[];
}

export interface ScheduleTrigger {
  type: "schedule";
  cron: string;
  timezone: string;
}

export interface ButtonTrigger {
  type: "button";
  collection: string;
  filter: Json;
  /** Who may press it, besides admins. */
  roleIds: string[];
}

export type Trigger = RowTrigger | ScheduleTrigger | ButtonTrigger;

interface Keyed {
  /** What later steps call it: `{{ steps.<key>.id }}`. */
  key: string;
}

export interface ConditionStep extends Keyed {
  type: "condition";
  /** With a template here, the filter tests its result, as `text` and `number`, in place of the row. */
  value: string | null;
  filter: Json;
}

export interface CreateStep extends Keyed {
  type: "create";
  collection: string;
  values: Record<string, Json>;
}

export interface UpdateStep extends Omit<CreateStep, "type"> {
  type: "update";
  id: string;
}

export const HTTP_METHODS = ["POST", "GET", "PUT", "PATCH", "DELETE"] as const;

export interface RequestStep extends Keyed {
  type: "request";
  method: (typeof HTTP_METHODS)[number];
  url: string;
  headers: Record<string, string>;
  /** A string is sent as it is, anything else as JSON. */
  body: Json;
  /** Go on whatever the status, for a later condition to judge. */
  anyStatus: boolean;
}

export interface NotifyStep extends Keyed {
  type: "notify";
  /** A user's id or email address. */
  to: string;
  message: string;
}

export type Step = ConditionStep | CreateStep | UpdateStep | RequestStep | NotifyStep;

export const MAX_STEPS = 20;

export interface FlowDefinition {
  trigger: Trigger;
  steps: Step[];
}

export interface FlowInput extends FlowDefinition {
  name: string;
  enabled: boolean;
}

export interface Flow extends FlowInput {
  id: string;
  createdAt: string;
  nextRunAt: string | null;
  /** Of its newest run. */
  lastStatus: RunStatus | null;
}

/** `stopped`: a condition did not hold. */
export const RUN_STATUSES = ["pending", "succeeded", "stopped", "failed"] as const;
export type RunStatus = (typeof RUN_STATUSES)[number];

export interface StepResult extends Keyed {
  type: Step["type"];
  status: Exclude<RunStatus, "pending">;
  ms: number;
  /** The slug that a row step wrote to. */
  collection?: string;
  /** The step's settings with their templates filled in. Headers are left out, since they hold secrets. */
  input?: Record<string, Json>;
  output?: Record<string, Json>;
  problems?: readonly Problem[];
}

/** All that someone who pressed a button is told. */
export interface RunProgress {
  id: string;
  status: RunStatus;
}

export interface RunSummary extends RunProgress {
  /** `gap` stands for changes that were pruned before the flow could read them. */
  event: RowEvent | "schedule" | "button" | "manual" | "gap";
  collection: string | null;
  rowId: string | null;
  /** 1, plus one for each run in the chain that led to this one. */
  depth: number;
  createdAt: string;
  problems: readonly Problem[];
}

export interface Run extends RunSummary {
  steps: StepResult[];
}

export interface FlowButton {
  id: string;
  name: string;
}

/** What the change log holds, as JSON, in the `origin` of a flow's write. */
export interface FlowOrigin {
  flow: string;
  name: string;
  depth: number;
}
