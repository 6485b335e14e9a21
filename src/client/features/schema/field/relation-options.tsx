import { useLingui } from "@lingui/react/macro";
import type { ReactNode } from "react";
import type { OnDelete } from "../../../../domain/collection.ts";
import type { Option } from "../../../ui/option.ts";
import { Select } from "../../../ui/select.tsx";
import { useSortedCollections } from "../../collections/use-sorted-collections.ts";
import { onDeleteOf } from "./field-draft.ts";
import type { OptionsProps } from "./options-props.ts";

export function RelationOptions({ draft, onChange, errorAt }: OptionsProps): ReactNode {
  const { t } = useLingui();
  const targets = useSortedCollections().map(({ collection, label }) => ({ id: collection.slug, label }));
  const outcomes: Option<OnDelete>[] = [
    { id: "set_null", label: t`Empty this field` },
    { id: "restrict", label: t`Refuse to delete it` },
    { id: "cascade", label: t`Delete this row too` },
  ];
  return (
    <div className="columns">
      <Select
        label={t({ message: "Links to", comment: "Label of the choice of collection that a relation points to" })}
        description={targets.length === 0 ? t`There is no collection to link to yet.` : undefined}
        isRequired
        options={targets}
        value={draft.to ?? null}
        onChange={(to) => onChange({ to, default: { value: null } })}
        error={errorAt("to")}
      />
      <Select
        label={t`When the linked row is deleted`}
        options={outcomes.filter(({ id }) => id !== "set_null" || !draft.required)}
        value={onDeleteOf(draft)}
        onChange={(onDelete) => onChange({ onDelete })}
        error={errorAt("onDelete")}
      />
    </div>
  );
}
