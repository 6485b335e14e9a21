import { Trans, useLingui } from "@lingui/react/macro";
import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { collectionOfTrigger } from "../../../../../domain/flows/references.ts";
import { MAX_STEPS } from "../../../../../domain/wire/flows.ts";
import { Button } from "../../../../ui/button.tsx";
import { Checkbox } from "../../../../ui/checkbox.tsx";
import { Form } from "../../../../ui/form.tsx";
import { LeaveGuard } from "../../../../ui/leave-guard.tsx";
import { Notice } from "../../../../ui/notice.tsx";
import { Section } from "../../../../ui/section.tsx";
import { TextField } from "../../../../ui/text-field.tsx";
import { problemsOf } from "../../../failures/use-failure-text.ts";
import { ProblemNotice } from "../../problem-notice.tsx";
import type { Draft } from "../../use-draft.ts";
import { useProblems } from "../../use-problems.ts";
import { STEP_KINDS, typesIn } from "../kinds.ts";
import { ChoiceMenu } from "./choice-menu.tsx";
import { type FlowDraft, newStep, type StepDraft } from "./flow-draft.ts";
import { StepCard } from "./step-card.tsx";
import { TriggerCard } from "./trigger-card.tsx";
import { UnfinishedFiltersContext, useUnfinishedFilters } from "./use-unfinished-filters.ts";
import "../../automations.css";

/** The places that have an input to show their problem beside. */
const BESIDE_AN_INPUT = /^(name|steps|trigger\.\w+|steps\.\d+\.(values\.)?\w+)$/;

interface FlowFormProps {
  draft: Draft<FlowDraft>;
  submitLabel: string;
  /** Further buttons. */
  children?: ReactNode;
}

export function FlowForm({ draft, submitLabel, children }: FlowFormProps): ReactNode {
  const { t } = useLingui();
  const { values: flow, change, failure } = draft;
  const { trigger, steps } = flow;
  const unfinished = useUnfinishedFilters();
  const { at } = useProblems(failure);
  const besides = problemsOf(failure).flatMap(({ field = "" }) => (BESIDE_AN_INPUT.test(field) ? field : []));
  const kinds = typesIn(STEP_KINDS).map((id) => ({ id, label: t(STEP_KINDS[id].name), icon: STEP_KINDS[id].icon }));

  function rearrange(arranged: StepDraft[]): void {
    // Problems name steps by position, which no longer holds.
    draft.forgetFailure();
    change({ steps: arranged });
  }

  return (
    <UnfinishedFiltersContext value={unfinished}>
      <Form onSubmit={() => unfinished.guard(draft.submit)} failure={unfinished.refusal ?? failure}>
        <ProblemNotice error={failure} besides={besides} />
        <TextField
          label={t`Name`}
          isRequired
          value={flow.name}
          error={at("name")}
          onChange={(name) => change({ name })}
        />
        <Checkbox
          label={t({ message: "Switched on", comment: "Checkbox: state of a webhook or flow" })}
          value={flow.enabled}
          onChange={(enabled) => change({ enabled })}
        />
        <Section title={t({ message: "Trigger", comment: "Heading: what starts a flow" })}>
          <TriggerCard
            value={trigger}
            errorAt={(setting) => at(`trigger.${setting}`)}
            onChange={(changed) => change({ trigger: changed })}
          />
        </Section>
        <Section
          title={t({ message: "Steps", comment: "Of a flow" })}
          description={t`They run from top to bottom, until one fails or a condition is not met.`}
        >
          {at("steps") && <Notice tone="danger">{t`Add at least one step.`}</Notice>}
          {steps.length > 0 && (
            <ol className="flow-steps">
              {steps.map((step, position) => (
                <li key={step.key}>
                  <StepCard
                    flow={flow}
                    step={step}
                    errorAt={(setting) => at(`steps.${position}.${setting}`)}
                    onEdit={(edited) => change({ steps: edited })}
                    onRearrange={rearrange}
                  />
                </li>
              ))}
            </ol>
          )}
          <div>
            <ChoiceMenu
              groups={[{ options: kinds }]}
              onChoose={(type) => rearrange([...steps, newStep(type, steps, collectionOfTrigger(trigger))])}
            >
              <Button icon={Plus} isDisabled={steps.length >= MAX_STEPS}>
                <Trans>Add a step</Trans>
              </Button>
            </ChoiceMenu>
          </div>
        </Section>
        <div className="flow-actions cluster">
          <Button type="submit" variant="primary" isPending={draft.isSaving}>
            {submitLabel}
          </Button>
          {children}
        </div>
        <LeaveGuard isDirty={draft.isDirty || unfinished.any} />
      </Form>
    </UnfinishedFiltersContext>
  );
}
