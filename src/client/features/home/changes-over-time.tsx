import { plural } from "@lingui/core/macro";
import { useLingui } from "@lingui/react/macro";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { paced } from "../../api/paced-query.ts";
import { rest } from "../../api/rest.ts";
import { useFormats } from "../../i18n/use-formats.ts";
import { Section } from "../../ui/section.tsx";
import { ColumnChart } from "../charts/column-chart.tsx";
import { FailureNotice } from "../failures/failure-notice.tsx";
import { dayBounds } from "./day-bounds.ts";
import { useMinute } from "./use-minute.ts";

const DAY_COUNT = 30;

export function ChangesOverTime(): ReactNode {
  const { t } = useLingui();
  const formats = useFormats();
  const bounds = dayBounds(DAY_COUNT, formats.timeZone, useMinute());
  const { data, error, refetch } = useQuery({
    queryKey: ["activity-counts", bounds],
    queryFn: paced(() => rest<number[]>("GET", `/activity/counts?bounds=${bounds.join()}`)),
    meta: { rowsOf: "all" },
  });

  const days = bounds.slice(0, -1).map((start, index) => ({
    label: formats.timestamp(start, { month: "short", day: "numeric" }),
    value: data?.[index] ?? 0,
  }));
  const total = days.reduce((sum, { value }) => sum + value, 0);
  const title = t`Changes over time`;
  const summary = t({
    message: plural(total, { one: "# change in the last 30 days", other: "# changes in the last 30 days" }),
    comment: "A change is a row that was added, edited or deleted",
  });

  return (
    // The space keeps the line's height until the total is known.
    <Section title={title} description={data ? summary : "\u00a0"}>
      <FailureNotice error={error} onRetry={() => void refetch()} />
      <ColumnChart
        title={title}
        labelHeading={t({ message: "Day", comment: "Column heading: a date" })}
        valueHeading={t({ message: "Changes", comment: "Column heading: how many rows were added, edited or deleted" })}
        columns={days}
        isLoading={!data}
      />
    </Section>
  );
}
