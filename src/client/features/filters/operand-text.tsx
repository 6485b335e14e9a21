import { useLingui } from "@lingui/react/macro";
import type { ReactNode } from "react";
import type { Json } from "../../../domain/collection.ts";
import { typeOf } from "../../../domain/field-types/registry.ts";
import type { CollectionView } from "../../../domain/wire/collections.ts";
import { useCollections } from "../../api/use-workspace.ts";
import { useFormats } from "../../i18n/use-formats.ts";
import { useLabels } from "../collections/use-labels.ts";
import { targetOf } from "../field-types/relation/related-row.ts";
import { useRowTitle } from "../field-types/relation/use-related-rows.ts";
import { isMoment, variableIn } from "./filter-words.ts";
import type { FilterField } from "./use-filter-fields.ts";

function RowTitle({ collection, id }: { collection: CollectionView; id: string }): ReactNode {
  return useRowTitle(collection, id) ?? id;
}

/** A value of a filter as people read it. */
export function OperandText({ target, value }: { target: FilterField; value: Json }): ReactNode {
  const { t } = useLingui();
  const formats = useFormats();
  const labels = useLabels();
  const { attribute, field } = target;
  const related = targetOf(field, useCollections());
  const variable = variableIn(value, attribute);
  if (variable) return t(variable.label);
  if (typeof value === "boolean") return value ? t`Yes` : t`No`;
  if (typeof value === "object") return "…";
  if (typeof value === "number") return labels.choice(field, value) ?? formats.number(value);
  if (related) return <RowTitle collection={related} id={value} />;
  if (isMoment(attribute) && !Number.isNaN(Date.parse(value))) {
    return attribute.type === "date" ? formats.date(value) : formats.timestamp(value);
  }
  return labels.choice(field, value) ?? (typeOf(attribute).prose && !field.choices ? <q>{value}</q> : value);
}
