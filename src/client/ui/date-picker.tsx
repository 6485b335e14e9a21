import { useLingui } from "@lingui/react/macro";
import { CalendarDays, X } from "lucide-react";
import { type ReactNode, Suspense, use, useEffect, useEffectEvent, useState } from "react";
import { DateFieldStateContext } from "react-aria-components/DateField";
import {
  DateInput,
  DatePicker as AriaDatePicker,
  DateSegment,
  type DateValue,
  Group,
  Popover,
} from "react-aria-components/DatePicker";
import { Dialog } from "react-aria-components/Dialog";
import "./date-picker.css";
import { FieldFrame, type FieldProps, fieldState } from "./field.tsx";
import { IconButton } from "./icon-button.tsx";
import { lazyComponent } from "./lazy-component.tsx";
import { Loading } from "./loading.tsx";
import "./popover.css";

const Calendar = lazyComponent<object>(async () => (await import("./calendar.tsx")).Calendar);

interface DatePickerProps<T extends DateValue> extends FieldProps {
  value: T | null;
  onChange: (value: T | null) => void;
  /** Some parts are filled in and others are not. `value` is then still the last whole date. */
  onIncompleteChange: (isIncomplete: boolean) => void;
  /** Sets the kind of value, and for an instant its time zone. */
  placeholderValue: T;
  granularity: "day" | "minute" | "second";
}

export function DatePicker<T extends DateValue>(props: DatePickerProps<T>): ReactNode {
  const { t } = useLingui();
  const { value, onChange, placeholderValue, granularity, isReadOnly } = props;
  const [isIncomplete, setIncomplete] = useState(false);
  // React Aria keeps half-typed parts to itself, so clearing them takes a new input.
  const [timesCleared, setTimesCleared] = useState(0);

  function reportIncomplete(now: boolean): void {
    if (now === isIncomplete) return;
    setIncomplete(now);
    props.onIncompleteChange(now);
  }

  function clear(): void {
    setIncomplete(false);
    setTimesCleared(timesCleared + 1);
    onChange(null);
  }

  return (
    <AriaDatePicker
      {...fieldState(props)}
      {...{ value, placeholderValue, granularity }}
      onChange={(next) => onChange(next as T | null)}
      hideTimeZone
      shouldForceLeadingZeros
    >
      <FieldFrame {...props}>
        <Group className="control">
          <DateInput key={timesCleared} className="date-input">
            {(segment) => (
              <>
                <DateSegment segment={segment} className="date-segment" />
                {segment.type === "day" && <CompletenessWatcher onChange={reportIncomplete} />}
              </>
            )}
          </DateInput>
          {!isReadOnly && (value || isIncomplete) && (
            <IconButton slot={null} icon={X} label={t`Clear date`} onPress={clear} />
          )}
          {!isReadOnly && <IconButton icon={CalendarDays} label={t`Open calendar`} />}
        </Group>
      </FieldFrame>
      <Popover className="popover calendar-popover" placement="bottom end" offset={4}>
        <Dialog>
          {" "}
          <Suspense fallback={<Loading />}>
            <Calendar />
          </Suspense>
        </Dialog>
      </Popover>
    </AriaDatePicker>
  );
}

function CompletenessWatcher({ onChange }: { onChange: (isIncomplete: boolean) => void }): null {
  const parts = use(DateFieldStateContext)?.segments.filter(({ isEditable }) => isEditable) ?? [];
  const isIncomplete =
    parts.some((part) => part.isPlaceholder) && parts.some((part) => !part.isPlaceholder && part.type !== "dayPeriod");
  const report = useEffectEvent(onChange);
  useEffect(() => report(isIncomplete), [isIncomplete]);
  return null;
}
