import { Trans } from "@lingui/react/macro";
import type { ReactNode } from "react";
import type { Field } from "../../../domain/collection.ts";
import { typeOf } from "../../../domain/field-types/registry.ts";
import type { CollectionView } from "../../../domain/wire/collections.ts";
import { useCollections } from "../../api/use-workspace.ts";
import { FieldCell } from "../field-types/field-cell.tsx";
import type { Entry } from "../field-types/field-presenter.ts";
import { targetOf } from "../field-types/relation/related-row.ts";
import { useRowTitle } from "../field-types/relation/use-related-rows.ts";
import "./shown-value.css";

interface ValueProps {
  field: Field;
  entry: Entry;
}

/** A value in full, where a cell would cut it short. It need not fit the field's present definition. */
export function ShownValue(props: ValueProps): ReactNode {
  return (
    <span className="shown-value">
      <Value {...props} />
    </span>
  );
}

export function isProse({ type, choices }: Field): boolean {
  return (type === "text" || type === "longtext") && !choices;
}

function Value({ field, entry }: ValueProps): ReactNode {
  const target = targetOf(field, useCollections());
  const { value, text, problem } = entry;
  if (problem) return <bdi>{text}</bdi>;
  if (value === null) {
    return (
      <span className="muted">
        <Trans comment="A field that has no value">Not set</Trans>
      </span>
    );
  }
  if (field.type === "json" || typeof value === "object")
    return <code dir="ltr">{JSON.stringify(value, null, 2)}</code>;
  if (target) return text ? <bdi>{text}</bdi> : <RowTitle target={target} id={String(value)} />;
  if (field.to || isProse(field) || typeOf(field).parse(value).problem) return <bdi>{String(value)}</bdi>;
  return <FieldCell field={field} entry={entry} />;
}

function RowTitle({ target, id }: { target: CollectionView; id: string }): ReactNode {
  return <bdi>{useRowTitle(target, id) ?? id}</bdi>;
}
