import { useLingui } from "@lingui/react/macro";
import type { ReactNode } from "react";
import type { OnDelete } from "../../../../domain/collection.ts";
import type { Option } from "../../../ui/option.ts";
import { Select } from "../../../ui/select.tsx";
import { useSortedCollections } from "../../collections/use-sorted-collections.ts";
import { onDeleteOf, THIS_COLLECTION } from "./field-draft.ts";
import type { OptionsProps } from "./options-props.ts";

interface RelationOptionsProps extends OptionsProps {
  /** The collection does not exist yet, so it is not among the others. */
  isInNewCollection: boolean;
}

export function RelationOptions({ draft, onChange, errorAt, isInNewCollection }: RelationOptionsProps): ReactNode {
  const { t } = useLingui();
  const targets = useSortedCollections().map(({ collection, label }) => ({ id: collection.slug, label }));
  if (isInNewCollection) targets.unshift({ id: THIS_COLLECTION, label: t`This collection` });
  const outcomes: Option<OnDelete>[] = [
    { id: "set_null", label: t`Empty this field` },
    { id: "restrict", label: t`Refuse to delete it` },
    { id: "cascade", label: t`Delete this row too` },
  ];
  return (
    <div className="columns">
      <Select
        label={t({ message: "Links to", comment: "Label of the choice of collection that a relation points to" })}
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
