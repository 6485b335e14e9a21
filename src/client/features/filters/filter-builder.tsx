import { type ReactNode, useEffect, useEffectEvent } from "react";
import type { Json } from "../../../domain/collection.ts";
import type { CollectionView } from "../../../domain/wire/collections.ts";
import "./filter-builder.css";
import { GroupEditor } from "./group-editor.tsx";
import { useFilterDraft } from "./use-filter-draft.ts";
import { useFilterFields } from "./use-filter-fields.ts";

interface FilterBuilderProps {
  collection: CollectionView;
  value: Json;
  /** Gets the finished conditions only, and null if there are none. */
  onChange: (filter: Json) => void;
  /** Whether something on screen is missing from `value`. Whoever stores the filter must not save while it is. */
  onIncompleteChange?: (isIncomplete: boolean) => void;
  /** Points out the half-filled conditions, as after an attempt to save. */
  marksGaps?: boolean;
}

export function FilterBuilder(props: FilterBuilderProps): ReactNode {
  const fields = useFilterFields(props.collection);
  const { root, isIncomplete, change } = useFilterDraft(props.value, props.onChange, fields);
  const report = useEffectEvent((now: boolean) => props.onIncompleteChange?.(now));
  useEffect(() => report(isIncomplete), [isIncomplete]);
  return (
    <div className="filter-builder">
      <GroupEditor part={root} fields={fields} marksGaps={props.marksGaps ?? false} onChange={change} />
    </div>
  );
}
