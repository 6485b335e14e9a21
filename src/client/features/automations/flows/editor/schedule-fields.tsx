import { useLingui } from "@lingui/react/macro";
import { type ReactNode, useState } from "react";
import type { ScheduleTrigger } from "../../../../../domain/wire/flows.ts";
import { useFormats } from "../../../../i18n/use-formats.ts";
import { Select } from "../../../../ui/select.tsx";
import { TextField } from "../../../../ui/text-field.tsx";
import { TimeZoneSelect } from "../../../locale-pickers/time-zone-select.tsx";
import { CheckboxSet } from "../../checkbox-set.tsx";
import type { PartProps } from "./part-props.ts";
import { cronOf, DAILY, EVERY_WEEKDAY, type Repeat, repeatOf } from "./repeat.ts";

const HALF_HOURS = Array.from({ length: 48 }, (_, at) => at * 30);
/** The days that every month has. */
const MONTH_DAYS = Array.from({ length: 28 }, (_, at) => at + 1);

export function ScheduleFields({
  value: { cron, timezone },
  onChange,
  errorAt,
}: PartProps<ScheduleTrigger>): ReactNode {
  const { t } = useLingui();
  const formats = useFormats();
  const [isCustom, setCustom] = useState(false);
  const repeat = isCustom ? undefined : repeatOf(cron);
  const change = (changes: Partial<Repeat>): void => onChange({ cron: cronOf({ ...(repeat ?? DAILY), ...changes }) });
  const timeOfDay = (minutes: number): string =>
    formats.timestamp(minutes * 60_000, { timeStyle: "short", timeZone: "UTC" });
  // 1 January 2023 was a Sunday.
  const weekday = (day: string): string =>
    formats.timestamp(Date.UTC(2023, 0, 1 + Number(day)), { weekday: "long", timeZone: "UTC" });

  return (
    <>
      <div className="columns">
        <Select
          label={t({ message: "Repeats", comment: "Label: how often a flow runs" })}
          options={[
            { id: "quarter", label: t`Every 15 minutes` },
            { id: "hour", label: t`Every hour` },
            { id: "week", label: t`On days of the week` },
            { id: "month", label: t`Once a month` },
            { id: "custom", label: t`By a cron expression` },
          ]}
          value={repeat?.every ?? "custom"}
          onChange={(every) => {
            setCustom(every === "custom");
            if (every !== "custom") change({ every });
          }}
        />
        {repeat?.every === "month" && (
          <Select
            label={t`Day of the month`}
            options={[
              ...MONTH_DAYS.map((day) => ({ id: String(day), label: formats.number(day) })),
              { id: "L", label: t`The last day` },
            ]}
            value={repeat.day}
            onChange={(day) => change({ day })}
          />
        )}
        {(repeat?.every === "week" || repeat?.every === "month") && (
          <Select
            label={t`Time of day`}
            options={[...new Set([...HALF_HOURS, repeat.time])]
              .sort((a, b) => a - b)
              .map((time) => ({ id: String(time), label: timeOfDay(time) }))}
            value={String(repeat.time)}
            onChange={(time) => change({ time: Number(time) })}
          />
        )}
      </div>
      {repeat?.every === "week" && (
        <CheckboxSet
          label={t`Days of the week`}
          options={[...EVERY_WEEKDAY.slice(1), "0"].map((id) => ({ id, label: weekday(id) }))}
          value={repeat.weekdays}
          onChange={(weekdays) => weekdays.length > 0 && change({ weekdays })}
        />
      )}
      {!repeat && (
        <TextField
          label={t`Cron expression`}
          description={t`Five parts: minute, hour, day of the month, month and day of the week.`}
          code
          isRequired
          value={cron}
          error={errorAt("cron")}
          onChange={(typed) => {
            setCustom(true);
            onChange({ cron: typed });
          }}
        />
      )}
      <TimeZoneSelect
        label={t`Time zone`}
        value={timezone}
        error={errorAt("timezone")}
        onChange={(zone) => onChange({ timezone: zone })}
      />
    </>
  );
}
