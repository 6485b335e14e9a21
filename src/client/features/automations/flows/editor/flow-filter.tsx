import { useLingui } from "@lingui/react/macro";
import { type ReactNode, use, useEffect, useId, useState } from "react";
import type { Json } from "../../../../../domain/collection.ts";
import type { CollectionView } from "../../../../../domain/wire/collections.ts";
import { FilterBuilder } from "../../../filters/filter-builder.tsx";
import { UnfinishedFiltersContext } from "./use-unfinished-filters.ts";

interface FlowFilterProps {
  label: string;
  collection: CollectionView;
  value: Json;
  error: string | undefined;
  onChange: (filter: Json) => void;
}

export function FlowFilter({ label, error, ...builder }: FlowFilterProps): ReactNode {
  const { t } = useLingui();
  const id = useId();
  const { report, refusal } = use(UnfinishedFiltersContext) ?? {};
  const [isUnfinished, setUnfinished] = useState(false);
  useEffect(() => {
    report?.(id, isUnfinished);
    return () => report?.(id, false);
  }, [report, id, isUnfinished]);
  const problem = refusal && isUnfinished ? t`Finish or remove each condition.` : error;
  return (
    <fieldset className="field flow-filter">
      <legend className="field-label">{label}</legend>
      <FilterBuilder {...builder} marksGaps={Boolean(refusal)} onIncompleteChange={setUnfinished} />
      {problem && (
        <p className="field-error" role="alert">
          {problem}
        </p>
      )}
    </fieldset>
  );
}
