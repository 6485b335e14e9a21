import type { Json } from "../../../../domain/collection.ts";
import { json } from "../../../../domain/field-types/json.ts";
import type { RequestStep } from "../../../../domain/wire/flows.ts";
import type { Answer } from "../../outbound/outbound.ts";
import { callOf } from "../request-call.ts";
import type { StepContext } from "./step-context.ts";

function outputOf({ status, text, truncated }: Answer): Record<string, Json> {
  const parsed = json.parse(json.fromText?.(text));
  return { status, body: parsed.problem ? text : parsed.value, ...(truncated && { truncated }) };
}

/** A crash between the call and its record repeats the call, with the same `Idempotency-Key`. */
export async function sendRequest(step: RequestStep, { outbound, run, read, record }: StepContext): Promise<void> {
  const call = callOf(step, read, `${run.id}.${step.key}`);
  const { answer, problem } = await outbound.send(call);
  const input = { method: call.method, url: call.url, body: call.body ?? null };
  const output = answer && outputOf(answer);
  const failed = problem && !(answer && step.anyStatus);
  await record(
    failed ? { status: "failed", input, output, problems: [problem] } : { status: "succeeded", input, output },
  );
}
