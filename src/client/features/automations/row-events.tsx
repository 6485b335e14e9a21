import type { MessageDescriptor } from "@lingui/core";
import { msg } from "@lingui/core/macro";
import { useLingui } from "@lingui/react/macro";
import type { ReactNode } from "react";
import type { RunSummary } from "../../../domain/wire/flows.ts";
import { type DeliverySummary, ROW_EVENTS, type RowEvent } from "../../../domain/wire/webhooks.ts";
import { CheckboxSet } from "./checkbox-set.tsx";

export type LoggedEvent = DeliverySummary["event"] | RunSummary["event"];

export const EVENT_NAMES: Record<LoggedEvent, MessageDescriptor> = {
  created: msg({ message: "Row created", context: "event" }),
  updated: msg`Row changed`,
  deleted: msg({ message: "Row deleted", context: "event" }),
  test: msg({ message: "Test", comment: "Noun: a test delivery in a webhook's log" }),
  schedule: msg({ message: "Scheduled run", comment: "In a flow's log: it ran because its time had come" }),
  button: msg`Button pressed`,
  manual: msg({ message: "Started by hand", comment: "In a flow's log: an administrator ran it" }),
  gap: msg({ message: "Missed changes", comment: "In a log: changes that could not be handled" }),
};

interface RowEventsProps {
  value: readonly RowEvent[];
  error?: string | undefined;
  onChange: (events: RowEvent[]) => void;
}

export function RowEvents(props: RowEventsProps): ReactNode {
  const { t } = useLingui();
  const options = ROW_EVENTS.map((id) => ({ id, label: t(EVENT_NAMES[id]) }));
  return (
    <CheckboxSet {...props} label={t({ message: "Events", comment: "Kinds of change to a row" })} options={options} />
  );
}
