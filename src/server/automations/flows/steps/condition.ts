import type { Json, Row } from "../../../../domain/collection.ts";
import { number } from "../../../../domain/field-types/number.ts";
import { parseFilter } from "../../../../domain/filter/parse-filter.ts";
import { TESTED_VALUE } from "../../../../domain/flows/references.ts";
import { asText, fillTemplate } from "../../../../domain/flows/template.ts";
import type { ConditionStep } from "../../../../domain/wire/flows.ts";
import { ruleScope } from "../../../access/access.ts";
import { RowJudge } from "../../../feed/row-judge.ts";
import type { StepContext } from "./step-context.ts";

function asRow(value: Json, now: string): Row {
  const text = asText(value);
  const read = number.fromText?.(text);
  return { id: "", createdAt: now, updatedAt: now, text: text || null, number: typeof read === "number" ? read : null };
}

export async function testCondition(
  step: ConditionStep,
  { core, items, run, facts, read, record }: StepContext,
): Promise<void> {
  const { workspace } = items.access;
  const input = step.value === null ? undefined : { value: fillTemplate(step.value, read) };
  const collection = input ? TESTED_VALUE : workspace.collectionById(run.collectionId ?? "");
  const row = input ? asRow(input.value, facts.now) : facts.row;
  if (!collection || !row) return record({ status: "failed", problems: [{ reason: "no_trigger_row" }] });

  const filter = parseFilter(step.filter, collection, ruleScope(workspace, facts.user));
  const [holds] = await new RowJudge(core.database, run.cursor).judge([filter], row, facts.now);
  await record({ status: holds ? "succeeded" : "stopped", input });
}
