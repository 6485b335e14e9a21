import { z } from "zod";
import { type Json, MAX_NAME_LENGTH, NAME_PATTERN } from "../../../domain/collection.ts";
import { invalid } from "../../../domain/errors/failure.ts";
import { json as jsonType } from "../../../domain/field-types/json.ts";
import { type FlowInput, HTTP_METHODS, MAX_STEPS, type Step } from "../../../domain/wire/flows.ts";
import { ROW_EVENTS } from "../../../domain/wire/webhooks.ts";
import { displayName, parsedString, parseInput, storableText, timeZone } from "../../errors/parse-input.ts";

const json = z.unknown().transform((input, context): Json => {
  const { problem } = jsonType.parse(input);
  if (problem) context.issues.push({ code: "custom", input, params: { problem } });
  return input as Json;
});

const text = (max: number): z.ZodType<string, string> => z.string().trim().min(1).max(max).pipe(storableText);
const collection = text(MAX_NAME_LENGTH);
const filter = json.default(null);
const values = z.record(z.string(), json);
const key = parsedString<string>((value) =>
  NAME_PATTERN.test(value) && value.length <= MAX_NAME_LENGTH
    ? { value }
    : { problem: { reason: "invalid_name", params: { max: MAX_NAME_LENGTH } } },
).default("");

const trigger = z.discriminatedUnion("type", [
  z.strictObject({
    type: z.literal("row"),
    collection,
    events: z.array(z.enum(ROW_EVENTS)).min(1).max(ROW_EVENTS.length),
    filter,
    fields: z.array(z.string()).default([]),
  }),
  z.strictObject({ type: z.literal("schedule"), cron: text(200), timezone: timeZone.default("") }),
  z.strictObject({ type: z.literal("button"), collection, filter, roleIds: z.array(z.string()).default([]) }),
]);

const step = z.discriminatedUnion("type", [
  z.strictObject({ type: z.literal("condition"), key, value: text(2000).nullable().default(null), filter }),
  z.strictObject({ type: z.literal("create"), key, collection, values }),
  z.strictObject({ type: z.literal("update"), key, collection, id: text(500), values }),
  z.strictObject({
    type: z.literal("request"),
    key,
    method: z.enum(HTTP_METHODS).default("POST"),
    url: text(2000),
    headers: z.record(z.string(), z.string().max(8000)).default({}),
    body: json.default(null),
    anyStatus: z.boolean().default(false),
  }),
  z.strictObject({ type: z.literal("notify"), key, to: text(500), message: text(2000) }),
]);

const flow = z.strictObject({ name: displayName, enabled: z.boolean(), trigger, steps: z.array(step).min(1) });

/** A step without a key is called after its position. */
function withKeys(steps: readonly Step[]): Step[] {
  if (steps.length > MAX_STEPS) throw invalid({ field: "steps", reason: "too_many_steps", params: { max: MAX_STEPS } });
  const keyed = steps.map((each, at) => ({ ...each, key: each.key || `step${at + 1}` }));
  const twice = keyed.findIndex((each, at) => keyed.findIndex((other) => other.key === each.key) !== at);
  if (twice !== -1) throw invalid({ field: `steps.${twice}.key`, reason: "not_unique" });
  return keyed;
}

/** Reads a body as changes to `base`. A schedule without a time zone is in the workspace's. */
export function readFlowInput(body: unknown, base: Partial<FlowInput>, timezone: string | null): FlowInput {
  const given = parseInput(flow, { ...base, ...parseInput(z.record(z.string(), z.unknown()), body) });
  if (given.trigger.type === "schedule") given.trigger.timezone ||= timezone ?? "UTC";
  return { ...given, steps: withKeys(given.steps) };
}
