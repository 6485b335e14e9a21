import { useLingui } from "@lingui/react/macro";
import { ChevronLeft, ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { Calendar as AriaCalendar, CalendarCell, CalendarGrid } from "react-aria-components/Calendar";
import { Heading } from "react-aria-components/Heading";
import { IconButton } from "./icon-button.tsx";

/** The month view of the `DatePicker` around it. */
export function Calendar(): ReactNode {
  const { t } = useLingui();
  return (
    <AriaCalendar className="calendar">
      <div className="calendar-heading">
        <IconButton slot="previous" icon={ChevronLeft} mirrored label={t`Previous month`} />
        <Heading />
        <IconButton slot="next" icon={ChevronRight} mirrored label={t`Next month`} />
      </div>
      <CalendarGrid>{(date) => <CalendarCell date={date} className="calendar-day" />}</CalendarGrid>
    </AriaCalendar>
  );
}
