import { Cron } from "croner";
import type { ScheduleTrigger } from "../../../domain/wire/flows.ts";

/** Undefined for an expression that is not cron's, or that never comes due. */
export function nextRunAfter({ cron, timezone }: ScheduleTrigger, after: Date): string | undefined {
  // The library would take a text with a colon for a single date.
  if (cron.includes(":")) return undefined;
  try {
    return new Cron(cron, { timezone, mode: "5-part" }).nextRun(after)?.toISOString();
  } catch {
    return undefined;
  }
}
