import type { RunStatus, RunSummary } from "../../domain/wire/flows.ts";
import type { DeliveryStatus, DeliverySummary } from "../../domain/wire/webhooks.ts";

/** What webhooks and flows share, as readers of the change log. */
export interface AutomationColumns {
  id: string;
  name: string;
  enabled: 0 | 1;
  createdAt: string;
  /** Every entry up to here has become a delivery or a run, or was of no concern. */
  cursor: number;
  /** The node that works on it, and until when others leave it alone. */
  leasedBy: string;
  leasedUntil: string;
}

interface LogColumns {
  id: string;
  automationId: string;
  collectionId: string | null;
  rowId: string | null;
  createdAt: string;
}

export interface AutomationTables {
  dragoman_webhooks: AutomationColumns & {
    url: string;
    events: string;
    secret: string;
    formerSecret: string | null;
    formerSecretUntil: string | null;
  };
  dragoman_deliveries: LogColumns & {
    status: DeliveryStatus;
    event: DeliverySummary["event"];
    body: string | null;
    dueAt: string | null;
    /** Failures since it was queued or resent. */
    failures: number;
    attempts: string;
  };
  dragoman_flows: AutomationColumns & { trigger: string; steps: string; nextRunAt: string | null };
  dragoman_flow_runs: LogColumns & {
    status: RunStatus;
    event: RunSummary["event"];
    userId: string | null;
    depth: number;
    /** The point of the change log at which filters see related rows. */
    cursor: number;
    /** The row, as a log entry, so that it outlives a rename. */
    entry: string | null;
    /** Rises with each write of this run, so that no step's effect is committed twice. */
    revision: number;
    steps: string;
    problems: string;
  };
}
