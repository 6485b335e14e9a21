import type { MessageDescriptor } from "@lingui/core";
import { msg } from "@lingui/core/macro";
import { useLingui } from "@lingui/react/macro";
import { CircleAlert, CircleCheck, CircleMinus, Clock, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import type { RunStatus } from "../../../../domain/wire/flows.ts";

export const STATUSES: Record<RunStatus, { name: MessageDescriptor; icon: LucideIcon }> = {
  pending: { name: msg({ message: "Waiting", comment: "State of a delivery or a run" }), icon: Clock },
  succeeded: { name: msg({ message: "Succeeded", comment: "State of a delivery or a run" }), icon: CircleCheck },
  stopped: { name: msg`Condition not met`, icon: CircleMinus },
  failed: { name: msg({ message: "Failed", comment: "State of a delivery or a run" }), icon: CircleAlert },
};

export function StatusMark({ status }: { status: RunStatus }): ReactNode {
  const { t } = useLingui();
  const { name, icon: Icon } = STATUSES[status];
  return (
    <span className="status-mark" data-status={status}>
      <Icon />
      {t(name)}
    </span>
  );
}
