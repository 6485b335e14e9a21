import type { MessageDescriptor } from "@lingui/core";
import { msg } from "@lingui/core/macro";
import {
  Bell,
  CalendarClock,
  Filter,
  Globe,
  type LucideIcon,
  MousePointerClick,
  Pencil,
  Plus,
  Zap,
} from "lucide-react";
import type { Step, Trigger } from "../../../../domain/wire/flows.ts";

interface Kind {
  name: MessageDescriptor;
  icon: LucideIcon;
}

export const TRIGGER_KINDS: Record<Trigger["type"], Kind> = {
  row: { name: msg`When a row changes`, icon: Zap },
  schedule: { name: msg`On a schedule`, icon: CalendarClock },
  button: { name: msg`When a button is pressed`, icon: MousePointerClick },
};

export const STEP_KINDS: Record<Step["type"], Kind> = {
  condition: { name: msg({ message: "Check a condition", comment: "A kind of step in a flow" }), icon: Filter },
  create: { name: msg({ message: "Create a row", comment: "A kind of step in a flow" }), icon: Plus },
  update: { name: msg({ message: "Change a row", comment: "A kind of step in a flow" }), icon: Pencil },
  request: { name: msg({ message: "Send a web request", comment: "A kind of step in a flow" }), icon: Globe },
  notify: { name: msg({ message: "Notify a user", comment: "A kind of step in a flow" }), icon: Bell },
};

export function typesIn<Type extends string>(kinds: Record<Type, Kind>): Type[] {
  return Object.keys(kinds) as Type[];
}
