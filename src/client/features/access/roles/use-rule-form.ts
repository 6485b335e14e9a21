import { useState } from "react";
import type { Json } from "../../../../domain/collection.ts";
import { invalid } from "../../../../domain/errors/failure.ts";
import type { Rule } from "../../../../domain/wire/access.ts";
import { rest } from "../../../api/rest.ts";
import { type AccessChange, useAccessChange } from "../use-access-change.ts";
import { admitsEveryRow } from "./reach.ts";

interface RuleDraft {
  rows: "all" | "some";
  condition: Json;
  isIncomplete: boolean;
  fields: string[] | null;
}

interface RuleForm {
  draft: RuleDraft;
  edit: (change: Partial<RuleDraft>) => void;
  isDirty: boolean;
  /** Saving now would admit more rows than the form shows. */
  isUnfinished: boolean;
  change: AccessChange;
}

export function useRuleForm(
  { roleId, ...cell }: Pick<Rule, "roleId" | "collection" | "action">,
  rule: Rule | undefined,
  onSaved: () => void,
): RuleForm {
  const [initial] = useState<RuleDraft>({
    rows: !rule || admitsEveryRow(rule) ? "all" : "some",
    condition: rule?.condition ?? null,
    isIncomplete: false,
    fields: rule?.fields ?? null,
  });
  const [draft, setDraft] = useState(initial);
  const isUnfinished = draft.rows === "some" && (draft.isIncomplete || admitsEveryRow(draft));

  const change = useAccessChange(() => {
    if (isUnfinished) throw invalid({ field: "rows", reason: "required" });
    const body = { condition: draft.rows === "all" ? null : draft.condition, fields: draft.fields };
    if (rule) return rest("PATCH", `/permissions/${rule.id}`, body);
    return rest("POST", `/roles/${roleId}/permissions`, { ...cell, ...body });
  }, onSaved);

  return {
    draft,
    edit: (changed) => setDraft((current) => ({ ...current, ...changed })),
    isDirty: JSON.stringify(draft) !== JSON.stringify(initial),
    isUnfinished,
    change,
  };
}
