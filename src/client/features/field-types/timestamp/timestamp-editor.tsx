import { fromAbsolute, today, toZoned } from "@internationalized/date";
import { useLingui } from "@lingui/react/macro";
import { type ReactNode, useMemo, useState } from "react";
import { useFormats } from "../../../i18n/use-formats.ts";
import { DatePicker } from "../../../ui/date-picker.tsx";
import type { EditorProps } from "../field-presenter.ts";

export function TimestampEditor({ field: _field, entry: { value }, onChange, ...props }: EditorProps): ReactNode {
  const { t } = useLingui();
  const { timeZone } = useFormats();
  // The picker drops half-typed parts whenever it is handed another object, even an equal one.
  const instant = useMemo(() => {
    const time = typeof value === "string" ? Date.parse(value) : NaN;
    return Number.isNaN(time) ? null : fromAbsolute(time, timeZone);
  }, [value, timeZone]);
  const midnight = useMemo(() => toZoned(today(timeZone), timeZone), [timeZone]);
  const [hasSeconds] = useState(Boolean(instant?.second));
  const zone = timeZone.replaceAll("_", " ");
  return (
    <DatePicker
      {...props}
      description={props.description ?? t`Time zone: ${zone}`}
      granularity={hasSeconds ? "second" : "minute"}
      value={instant}
      placeholderValue={midnight}
      onChange={(next) => onChange({ value: next?.toAbsoluteString() ?? null })}
      onIncompleteChange={(incomplete) =>
        onChange({ value, problem: incomplete ? { reason: "invalid_timestamp" } : undefined })
      }
    />
  );
}
