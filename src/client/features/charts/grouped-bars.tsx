import { Trans, useLingui } from "@lingui/react/macro";
import type { ReactNode } from "react";
import { useFormats } from "../../i18n/use-formats.ts";
import { Loading } from "../../ui/loading.tsx";
import { useLabels } from "../collections/use-labels.ts";
import { FailureNotice } from "../failures/failure-notice.tsx";
import { BarChart } from "./bar-chart.tsx";
import type { Bar } from "./bars.ts";
import { type ChartRequest, useBars } from "./use-bars.ts";

export function GroupedBars({ measureLabel, ...request }: ChartRequest & { measureLabel: string }): ReactNode {
  const { t } = useLingui();
  const labels = useLabels();
  const formats = useFormats();
  const { field } = request;
  const { data, error, refetch } = useBars(request);

  function labelOf(bar: Bar): string {
    if (bar.kind !== "group") {
      return bar.kind === "empty"
        ? t({ message: "No value", comment: "A chart’s bar for the rows in which the field is empty" })
        : t({ message: "All others", comment: "A chart’s bar for the remaining groups together" });
    }
    const { group } = bar;
    if (typeof group === "boolean") return group ? t`Yes` : t`No`;
    if (field.to) return data?.titles.get(String(group)) ?? t`A row that you cannot see`;
    const label = labels.choice(field, group);
    if (typeof group === "number") return label ?? formats.number(group);
    return label ?? (field.type === "date" ? formats.date(group) : group);
  }

  if (error) return <FailureNotice error={error} onRetry={() => void refetch()} />;
  if (!data) return <Loading />;
  if (data.bars.length === 0) {
    return (
      <p className="chart-note muted">
        <Trans>No rows in this view have anything to chart.</Trans>
      </p>
    );
  }
  return (
    <>
      <BarChart
        labelHeading={labels.field(field)}
        valueHeading={measureLabel}
        bars={data.bars.map((bar) => ({ label: labelOf(bar), value: bar.value, isRest: bar.kind !== "group" }))}
      />
      {data.isPartial && (
        <p className="muted">
          <Trans>There are too many groups to compare them all. Filter the rows to be sure of the largest.</Trans>
        </p>
      )}
    </>
  );
}
