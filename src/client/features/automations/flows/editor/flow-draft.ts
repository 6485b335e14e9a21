import { type Collection, isRecord, type Json } from "../../../../../domain/collection.ts";
import { invalid } from "../../../../../domain/errors/failure.ts";
import type { Problem } from "../../../../../domain/errors/problem.ts";
import { writeTemplate } from "../../../../../domain/flows/template.ts";
import type { ConditionStep, FlowInput, NotifyStep, RequestStep } from "../../../../../domain/wire/flows.ts";
import type { Step, Trigger } from "../../../../../domain/wire/flows.ts";
import type { Entry } from "../../../field-types/field-presenter.ts";

/** A name and a template, in a list in which both can still be empty or doubled. */
export type Pair = [name: string, value: string];

export interface RowStepDraft {
  type: "create" | "update";
  key: string;
  collection: string;
  id: string;
  entries: Record<string, Entry>;
}

export interface RequestDraft extends Omit<RequestStep, "headers" | "body"> {
  headers: Pair[];
  /** Each kind of body keeps what was typed for it. */
  bodyKind: "none" | "pairs" | "text" | "json";
  pairs: Pair[];
  text: string;
  json: Entry;
}

export type StepDraft = ConditionStep | NotifyStep | RowStepDraft | RequestDraft;

export interface FlowDraft extends Omit<FlowInput, "steps"> {
  steps: StepDraft[];
}

export function referenceTo(path: string): string {
  return writeTemplate([{ path }]);
}

export function newTrigger(type: Trigger["type"], collection: string, timezone: string): Trigger {
  if (type === "schedule") return { type, cron: "0 9 * * *", timezone };
  if (type === "button") return { type, collection, filter: null, roleIds: [] };
  return { type, collection, events: ["created"], filter: null, fields: [] };
}

/** A new row starts with the fields that it cannot do without. */
export function startingEntries(type: RowStepDraft["type"], collection: Collection | undefined): Record<string, Entry> {
  const needed =
    type === "create" ? collection?.fields.filter((field) => field.required && field.default === undefined) : [];
  return Object.fromEntries((needed ?? []).map(({ name }) => [name, { value: null }]));
}

/** `subject` is the slug of the trigger's collection, if it has one. */
export function newStep(type: Step["type"], others: readonly StepDraft[], subject: string | undefined): StepDraft {
  const key = `step${Math.max(0, ...others.map((step) => Number(/^step(\d{1,6})$/.exec(step.key)?.[1] ?? 0))) + 1}`;
  if (type === "condition") return { type, key, value: subject ? null : "", filter: null };
  if (type === "notify") return { type, key, to: "", message: "" };
  if (type === "request") {
    const body = subject ? { row: referenceTo("row") } : null;
    return stepDraftOf({ type, key, method: "POST", url: "", headers: {}, body, anyStatus: false });
  }
  const sameRow = type === "update" && subject;
  return { type, key, collection: sameRow || "", id: sameRow ? referenceTo("row.id") : "", entries: {} };
}

function bodyKindOf(body: Json): RequestDraft["bodyKind"] {
  if (body === null) return "none";
  if (typeof body === "string") return "text";
  return isRecord(body) && Object.values(body).every((value) => typeof value === "string") ? "pairs" : "json";
}

function stepDraftOf(step: Step): StepDraft {
  if (step.type === "condition" || step.type === "notify") return step;
  if (step.type !== "request") {
    const { values, ...rest } = step;
    return {
      id: "",
      ...rest,
      entries: Object.fromEntries(Object.entries(values).map(([name, value]) => [name, { value }])),
    };
  }
  const { body, headers, ...rest } = step;
  const bodyKind = bodyKindOf(body);
  return {
    ...rest,
    headers: Object.entries(headers),
    bodyKind,
    pairs: bodyKind === "pairs" ? Object.entries(body as Record<string, string>) : [],
    text: typeof body === "string" ? body : "",
    json: { value: bodyKind === "json" ? body : null },
  };
}

export function draftOf({ name, enabled, trigger, steps }: FlowInput): FlowDraft {
  return { name, enabled, trigger, steps: steps.map(stepDraftOf) };
}

type Report = (field: string, problem: Problem | undefined) => void;

function recordOf(pairs: readonly Pair[], field: string, report: Report): Record<string, string> {
  const filled = pairs.filter(([name, value]) => name || value).map(([name, value]): Pair => [name.trim(), value]);
  const record = Object.fromEntries(filled);
  if (Object.hasOwn(record, "")) report(field, { reason: "required" });
  else if (Object.keys(record).length < filled.length) report(field, { reason: "not_unique" });
  return record;
}

function stepOf(draft: StepDraft, report: Report): Step {
  if (draft.type === "condition" || draft.type === "notify") return draft;
  if (draft.type === "request") {
    const { bodyKind, pairs, text, json, headers, ...rest } = draft;
    const kind = draft.method === "GET" ? "none" : bodyKind;
    if (kind === "json") report("body", json.problem);
    const body = kind === "pairs" ? recordOf(pairs, "body", report) : { none: null, text, json: json.value }[kind];
    return { ...rest, headers: recordOf(headers, "headers", report), body };
  }
  const { type, key, collection, id, entries } = draft;
  for (const [name, { problem }] of Object.entries(entries)) report(`values.${name}`, problem);
  const values = Object.fromEntries(Object.entries(entries).map(([name, { value }]) => [name, value]));
  return type === "update" ? { type, key, collection, id, values } : { type, key, collection, values };
}

/** Fails as the server would while something typed is not yet a value. */
export function inputOf({ steps, ...rest }: Partial<FlowDraft>): Partial<FlowInput> {
  if (!steps) return rest;
  const problems: Problem[] = [];
  const made = steps.map((step, at) =>
    stepOf(step, (field, problem) => problem && problems.push({ ...problem, field: `steps.${at}.${field}` })),
  );
  if (problems.length > 0) throw invalid(...problems);
  return { ...rest, steps: made };
}
