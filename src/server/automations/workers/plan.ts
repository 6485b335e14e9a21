import type { Core } from "../../core.ts";
import type { Tables } from "../../db/tables.ts";
import type { Snapshot } from "../../workspace/workspace-store.ts";
import type { Outbound } from "../outbound/outbound.ts";
import type { AutomationTable } from "./automation-row.ts";
import type { LogReader } from "./log-reader.ts";

/** One piece of work, to be done under the lease, or else the time at which to look again. */
export type Plan = (() => Promise<void>) | number;

export const AT_ONCE = 0;
export const WHEN_WOKEN = Infinity;

/** One automation at one moment. Its definition and the workspace are of the same version. */
export interface Turn<Table extends AutomationTable> {
  core: Core;
  outbound: Outbound;
  reader: LogReader;
  snapshot: Snapshot;
  stored: Tables[Table];
}
