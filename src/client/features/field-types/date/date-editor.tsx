import { parseDate, today } from "@internationalized/date";
import { type ReactNode, useMemo } from "react";
import { isCalendarDate } from "../../../../domain/field-types/date.ts";
import { useFormats } from "../../../i18n/use-formats.ts";
import { DatePicker } from "../../../ui/date-picker.tsx";
import type { EditorProps } from "../field-presenter.ts";

export function DateEditor({ field: _field, entry: { value }, onChange, ...props }: EditorProps): ReactNode {
  const { timeZone } = useFormats();
  // The picker drops half-typed parts whenever it is handed another object, even an equal one.
  const day = useMemo(() => (typeof value === "string" && isCalendarDate(value) ? parseDate(value) : null), [value]);
  const placeholder = useMemo(() => today(timeZone), [timeZone]);
  return (
    <DatePicker
      {...props}
      granularity="day"
      value={day}
      placeholderValue={placeholder}
      onChange={(next) => onChange({ value: next?.toString() ?? null })}
      onIncompleteChange={(incomplete) =>
        onChange({ value, problem: incomplete ? { reason: "invalid_date" } : undefined })
      }
    />
  );
}
