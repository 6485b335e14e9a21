import { useLingui } from "@lingui/react/macro";
import { ArrowDown, ArrowUp, Trash2 } from "lucide-react";
import { type ReactNode, useId } from "react";
import { collectionOfTrigger } from "../../../../../domain/flows/references.ts";
import { ActionMenu } from "../../../../ui/action-menu.tsx";
import { useCollectionChoices } from "../../use-collection-choices.ts";
import { STEP_KINDS } from "../kinds.ts";
import { ConditionFields } from "./condition-fields.tsx";
import type { FlowDraft, StepDraft } from "./flow-draft.ts";
import { NotifyFields } from "./notify-fields.tsx";
import { RequestFields } from "./request-fields.tsx";
import { RowStepFields } from "./row-step-fields.tsx";
import { useReferences } from "./use-references.ts";

interface StepCardProps {
  flow: FlowDraft;
  step: StepDraft;
  errorAt: (setting: string) => string | undefined;
  onEdit: (steps: StepDraft[]) => void;
  onRearrange: (steps: StepDraft[]) => void;
}

export function StepCard({ flow: { trigger, steps }, step, errorAt, onEdit, onRearrange }: StepCardProps): ReactNode {
  const { t } = useLingui();
  const id = useId();
  const at = steps.indexOf(step);
  const number = at + 1;
  const { name, icon: Icon } = STEP_KINDS[step.type];
  const others = steps.toSpliced(at, 1);
  const moveTo = (to: number): (() => void) | undefined =>
    steps[to] && (() => onRearrange(others.toSpliced(to, 0, step)));
  const part = {
    errorAt,
    subject: useCollectionChoices().find(collectionOfTrigger(trigger)),
    references: useReferences(trigger, steps.slice(0, at)),
    onChange: (changes: object) => onEdit(steps.with(at, { ...step, ...changes })),
  };
  return (
    <section className="automation-card" aria-labelledby={id}>
      <div className="step-heading">
        <span className="icon-tile">
          <Icon />
        </span>
        <h3 id={id} className="two-lines">
          <span className="muted">{t`Step ${number}`}</span> <span>{t(name)}</span>
        </h3>
        <ActionMenu
          label={t`Actions for step ${number}`}
          actions={[
            { label: t`Move up`, icon: ArrowUp, onAction: moveTo(at - 1) },
            { label: t`Move down`, icon: ArrowDown, onAction: moveTo(at + 1) },
            { label: t`Remove step`, icon: Trash2, destructive: true, onAction: () => onRearrange(others) },
          ]}
        />
      </div>
      {step.type === "condition" && <ConditionFields value={step} {...part} />}
      {step.type === "request" && <RequestFields value={step} {...part} />}
      {step.type === "notify" && <NotifyFields value={step} {...part} />}
      {"entries" in step && <RowStepFields value={step} {...part} />}
    </section>
  );
}
