import { useLingui } from "@lingui/react/macro";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { collectionOfTrigger } from "../../../../../domain/flows/references.ts";
import { AUTHENTICATED_ROLE, PUBLIC_ROLE, type Role } from "../../../../../domain/wire/access.ts";
import type { ButtonTrigger, RowTrigger, Trigger } from "../../../../../domain/wire/flows.ts";
import { rest } from "../../../../api/rest.ts";
import { useFormats } from "../../../../i18n/use-formats.ts";
import { Select } from "../../../../ui/select.tsx";
import { useLabels } from "../../../collections/use-labels.ts";
import { CheckboxSet } from "../../checkbox-set.tsx";
import { Loaded } from "../../loaded.tsx";
import { RowEvents } from "../../row-events.tsx";
import { useCollectionChoices } from "../../use-collection-choices.ts";
import { TRIGGER_KINDS, typesIn } from "../kinds.ts";
import { newTrigger } from "./flow-draft.ts";
import { FlowFilter } from "./flow-filter.tsx";
import type { PartProps } from "./part-props.ts";
import { ScheduleFields } from "./schedule-fields.tsx";

interface TriggerCardProps extends Omit<PartProps<Trigger>, "onChange"> {
  onChange: (trigger: Trigger) => void;
}

export function TriggerCard({ value: trigger, onChange, errorAt }: TriggerCardProps): ReactNode {
  const { t } = useLingui();
  const { timeZone } = useFormats();
  const { options, find } = useCollectionChoices();
  const slug = collectionOfTrigger(trigger);
  const collection = find(slug);
  const part = { errorAt, onChange: (changes: object) => onChange({ ...trigger, ...changes }) };
  return (
    <div className="automation-card">
      <div className="columns">
        <Select
          label={t({ message: "Starts", comment: "Label: what starts a flow, such as “On a schedule”" })}
          options={typesIn(TRIGGER_KINDS).map((id) => ({
            id,
            label: t(TRIGGER_KINDS[id].name),
            icon: TRIGGER_KINDS[id].icon,
          }))}
          value={trigger.type}
          onChange={(type) => onChange(newTrigger(type, slug ?? options[0]?.id ?? "", timeZone))}
        />
        {trigger.type !== "schedule" && (
          <Select
            label={t`Collection`}
            isRequired
            options={options}
            value={slug || null}
            error={errorAt("collection")}
            onChange={(chosen) =>
              part.onChange({ collection: chosen, filter: null, ...(trigger.type === "row" && { fields: [] }) })
            }
          />
        )}
      </div>
      {trigger.type === "schedule" && <ScheduleFields value={trigger} {...part} />}
      {trigger.type === "row" && <RowFields value={trigger} {...part} />}
      {trigger.type === "button" && <ButtonFields value={trigger} {...part} />}
      {trigger.type !== "schedule" && collection && (
        <FlowFilter
          key={`${trigger.type}/${collection.id}`}
          label={t`Only for rows that match`}
          collection={collection}
          value={trigger.filter}
          error={errorAt("filter")}
          onChange={(filter) => part.onChange({ filter })}
        />
      )}
    </div>
  );
}

function RowFields({ value: trigger, onChange, errorAt }: PartProps<RowTrigger>): ReactNode {
  const { t } = useLingui();
  const labels = useLabels();
  const fields = useCollectionChoices().find(trigger.collection)?.fields ?? [];
  return (
    <>
      <RowEvents value={trigger.events} error={errorAt("events")} onChange={(events) => onChange({ events })} />
      {trigger.events.includes("updated") && fields.length > 0 && (
        <CheckboxSet
          label={t`Fields to watch`}
          description={t`With none chosen, every change to a row counts.`}
          options={fields.map((field) => ({ id: field.name, label: labels.field(field) }))}
          value={trigger.fields}
          error={errorAt("fields")}
          onChange={(names) => onChange({ fields: names })}
        />
      )}
    </>
  );
}

function ButtonFields({ value: trigger, onChange }: PartProps<ButtonTrigger>): ReactNode {
  const { t } = useLingui();
  const roles = useQuery({ queryKey: ["flows", "roles"], queryFn: () => rest<Role[]>("GET", "/roles"), staleTime: 0 });
  return (
    <Loaded query={roles}>
      {(all) => (
        <CheckboxSet
          label={t`Who may press it, besides administrators`}
          description={t`The button bears the flow’s name and appears on rows that they may read. Its steps run with full access.`}
          options={all
            .filter(({ id, admin }) => !admin && id !== PUBLIC_ROLE)
            .map(({ id, name }) => ({ id, label: id === AUTHENTICATED_ROLE ? t`Everyone who is signed in` : name }))}
          value={trigger.roleIds}
          onChange={(roleIds) => onChange({ roleIds })}
        />
      )}
    </Loaded>
  );
}
