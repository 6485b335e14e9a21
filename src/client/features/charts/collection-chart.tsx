import { Trans, useLingui } from "@lingui/react/macro";
import { type ReactNode, useState } from "react";
import type { CollectionView } from "../../../domain/wire/collections.ts";
import { useCollections } from "../../api/use-workspace.ts";
import type { Option } from "../../ui/option.ts";
import { Select } from "../../ui/select.tsx";
import { useLabels } from "../collections/use-labels.ts";
import { groupingFieldsOf, measurableFieldsOf, proposeGrouping } from "./chart-fields.ts";
import "./collection-chart.css";
import { GroupedBars } from "./grouped-bars.tsx";
import type { Measure } from "./use-bars.ts";

interface CollectionChartProps {
  collection: CollectionView;
  query: { filter?: unknown; q?: string; sort?: string };
  /** Where it names no field to group by, one is proposed. */
  groupBy: string | undefined;
  onGroupBy: (field: string) => void;
}

type MeasureOption = Option & { measure: Measure };

function useMeasures(collection: CollectionView): [MeasureOption, ...MeasureOption[]] {
  const { t } = useLingui();
  const labels = useLabels();
  return [
    { id: "count", label: t`Number of rows`, measure: { summary: "count" } },
    ...measurableFieldsOf(collection).flatMap(({ name, label }): MeasureOption[] => {
      const field = labels.field({ name, label });
      return [
        { id: `sum ${name}`, label: t`Sum of ${field}`, measure: { summary: "sum", of: name } },
        { id: `avg ${name}`, label: t`Average of ${field}`, measure: { summary: "avg", of: name } },
      ];
    }),
  ];
}

export function CollectionChart({ collection, query, groupBy, onGroupBy }: CollectionChartProps): ReactNode {
  const { t } = useLingui();
  const labels = useLabels();
  const fields = groupingFieldsOf(collection, useCollections());
  const field = fields.find(({ name }) => name === groupBy) ?? proposeGrouping(fields);
  const measures = useMeasures(collection);
  const [measureId, setMeasureId] = useState<string>();
  const { id, label, measure } = measures.find((option) => option.id === measureId) ?? measures[0];

  return (
    <section className="collection-chart" aria-label={t`Chart`}>
      {field ? (
        <>
          <div className="chart-controls">
            <Select
              label={t({ message: "Group by", comment: "Chooses the field whose values become a chart’s bars" })}
              options={fields.map((each) => ({ id: each.name, label: labels.field(each) }))}
              value={field.name}
              onChange={onGroupBy}
            />
            <Select
              label={t({ message: "Measure", comment: "Noun: what the length of a chart’s bars stands for" })}
              options={measures.map((option) => ({ id: option.id, label: option.label }))}
              value={id}
              onChange={setMeasureId}
            />
          </div>
          <div className="chart-body">
            <GroupedBars {...{ collection, field, measure }} measureLabel={label} filter={query.filter} q={query.q} />
          </div>
        </>
      ) : (
        <p className="chart-note muted">
          <Trans>This collection has no field to group its rows by.</Trans>
        </p>
      )}
    </section>
  );
}
