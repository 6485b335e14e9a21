import { Trans, useLingui } from "@lingui/react/macro";
import { Plus, X } from "lucide-react";
import type { ReactNode } from "react";
import { ANY } from "../../../../domain/event-pattern.ts";
import { ROW_EVENTS } from "../../../../domain/wire/webhooks.ts";
import { Button } from "../../../ui/button.tsx";
import { Checkbox } from "../../../ui/checkbox.tsx";
import { Form } from "../../../ui/form.tsx";
import { IconButton } from "../../../ui/icon-button.tsx";
import { LeaveGuard } from "../../../ui/leave-guard.tsx";
import { Select } from "../../../ui/select.tsx";
import { TextField } from "../../../ui/text-field.tsx";
import { ProblemNotice } from "../problem-notice.tsx";
import { RowEvents } from "../row-events.tsx";
import { useCollectionChoices } from "../use-collection-choices.ts";
import type { Draft } from "../use-draft.ts";
import { useProblems } from "../use-problems.ts";
import type { EventLine } from "./event-lines.ts";
import "../automations.css";

export interface WebhookValues {
  name: string;
  url: string;
  enabled: boolean;
  lines: EventLine[];
}

interface WebhookFormProps {
  draft: Draft<WebhookValues>;
  submitLabel: string;
  /** Further buttons. */
  children?: ReactNode;
}

export function WebhookForm({ draft, submitLabel, children }: WebhookFormProps): ReactNode {
  const { t } = useLingui();
  const { values, change, failure } = draft;
  const { lines } = values;
  const { at } = useProblems(failure);
  const options = [{ id: ANY, label: t`All collections` }, ...useCollectionChoices().options];
  const free = options.filter(({ id }) => !lines.some(({ slug }) => slug === id));
  const next = free.find(({ id }) => id !== ANY) ?? free[0];
  const changeLine = (line: EventLine, changes: Partial<EventLine>): void =>
    change({ lines: lines.map((each) => (each === line ? { ...each, ...changes } : each)) });

  return (
    <Form onSubmit={draft.submit} failure={failure}>
      <ProblemNotice error={failure} besides={lines.length > 0 ? ["name", "url", "events"] : ["name", "url"]} />
      <TextField
        label={t`Name`}
        isRequired
        value={values.name}
        error={at("name")}
        onChange={(name) => change({ name })}
      />
      <TextField
        label={t`Web address`}
        description={t`Each change is sent here as a signed request.`}
        isRequired
        code
        inputMode="url"
        value={values.url}
        error={at("url")}
        onChange={(url) => change({ url })}
      />
      {lines.map((line, position) => (
        <div key={position} className="automation-card">
          <div className="input-line">
            <Select
              label={t`Collection`}
              options={options.filter((option) => option.id === line.slug || free.includes(option))}
              value={line.slug}
              onChange={(slug) => changeLine(line, { slug })}
            />
            {lines.length > 1 && (
              <IconButton
                icon={X}
                label={t`Remove this collection`}
                onPress={() => change({ lines: lines.toSpliced(position, 1) })}
              />
            )}
          </div>
          <RowEvents value={line.events} error={at("events")} onChange={(events) => changeLine(line, { events })} />
        </div>
      ))}
      {next && (
        <div>
          <Button icon={Plus} onPress={() => change({ lines: [...lines, { slug: next.id, events: [...ROW_EVENTS] }] })}>
            <Trans>Add a collection</Trans>
          </Button>
        </div>
      )}
      <Checkbox
        label={t({ message: "Switched on", comment: "Checkbox: state of a webhook or flow" })}
        description={t`Changes made while it is off are never sent.`}
        value={values.enabled}
        onChange={(enabled) => change({ enabled })}
      />
      <div className="cluster">
        <Button type="submit" variant="primary" isPending={draft.isSaving}>
          {submitLabel}
        </Button>
        {children}
      </div>
      <LeaveGuard isDirty={draft.isDirty} />
    </Form>
  );
}
