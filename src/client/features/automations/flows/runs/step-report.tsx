import { Trans, useLingui } from "@lingui/react/macro";
import type { ReactNode } from "react";
import { findField, type Json, valueIn } from "../../../../../domain/collection.ts";
import { checkValue } from "../../../../../domain/field-types/check-value.ts";
import { asText } from "../../../../../domain/flows/template.ts";
import type { StepResult } from "../../../../../domain/wire/flows.ts";
import { useLabels } from "../../../collections/use-labels.ts";
import { FieldCell } from "../../../field-types/field-cell.tsx";
import { Duration, Fact, Payload, RowFact } from "../../log/log-dialog.tsx";
import { StatusMark } from "../../log/status-mark.tsx";
import { useCollectionChoices } from "../../use-collection-choices.ts";
import { useProblems } from "../../use-problems.ts";
import { STEP_KINDS } from "../kinds.ts";

export function StepReport({ step }: { step: StepResult }): ReactNode {
  const { t } = useLingui();
  const labels = useLabels();
  const { describe } = useProblems();
  const collection = useCollectionChoices().find(step.collection);
  const { name, icon: Icon } = STEP_KINDS[step.type];
  return (
    <li className="log-entry">
      <div className="cluster">
        <Icon />
        <strong>{t(name)}</strong>
        <Duration ms={step.ms} />
        <span className="push-end" />
        <StatusMark status={step.status} />
      </div>
      {step.problems?.map((problem, at) => {
        const field = collection && findField(collection, problem.field ?? "");
        return (
          <p key={at}>
            {field && (
              <>
                <bdi>{labels.field(field)}</bdi> ·{" "}
              </>
            )}
            {describe(problem)}
          </p>
        );
      })}
      {step.input && <StepFacts step={step} input={step.input} output={step.output ?? {}} />}
    </li>
  );
}

function StepFacts({
  step,
  input,
  output,
}: { step: StepResult } & Record<"input" | "output", Record<string, Json>>): ReactNode {
  const { t } = useLingui();
  const labels = useLabels();
  const { find } = useCollectionChoices();
  const collection = find(step.collection);
  const text = (value: Json = null): string => asText(value);
  const said = (name: string, value: Json | undefined): ReactNode => (
    <Fact name={name}>
      <bdi>{text(value)}</bdi>
    </Fact>
  );

  if (step.type === "condition") return <dl className="log-facts">{said(t`Value`, input.value)}</dl>;
  if (step.type === "notify") {
    return (
      <>
        <dl className="log-facts">
          {said(t`Recipient`, input.to)}
          {said(t`Message`, input.message)}
        </dl>
        {!output.told && (
          <p className="muted">
            <Trans>This user was not notified, because they have no access to the row.</Trans>
          </p>
        )}
      </>
    );
  }
  if (step.type === "request") {
    return (
      <>
        <code dir="ltr">{[input.method, input.url].map(text).join(" ")}</code>
        {output.status && <dl className="log-facts">{said(t`Status code`, output.status)}</dl>}
        <Payload name={t`What was sent`} text={text(input.body)} />
        <Payload name={t`What came back`} text={text(output.body)} />
      </>
    );
  }
  return (
    collection && (
      <dl className="log-facts">
        <RowFact collection={collection} id={text(output.id)} />
        {collection.fields.map((field) => {
          const value = valueIn(input, field.name);
          const target = find(field.to);
          if (value === null) return null;
          if (target)
            return <RowFact key={field.key} name={labels.field(field)} collection={target} id={text(value)} />;
          return (
            <Fact key={field.key} name={labels.field(field)}>
              {checkValue(field, value).problem ? text(value) : <FieldCell field={field} entry={{ value }} />}
            </Fact>
          );
        })}
      </dl>
    )
  );
}
