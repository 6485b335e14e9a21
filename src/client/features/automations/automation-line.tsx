import { Trans } from "@lingui/react/macro";
import { ChevronRight, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import type { RunStatus } from "../../../domain/wire/flows.ts";
import { StatusMark } from "./log/status-mark.tsx";
import "./automations.css";

interface AutomationLineProps {
  icon: LucideIcon;
  automation: { name: string; enabled: boolean; lastStatus: RunStatus | null };
  detail: ReactNode;
}

/** What a link in the list of webhooks or of flows holds. */
export function AutomationLine({
  icon: Icon,
  automation: { name, enabled, lastStatus },
  detail,
}: AutomationLineProps): ReactNode {
  return (
    <>
      <Icon />
      <span className="two-lines">
        <bdi className="truncate">{name}</bdi>
        <span className="muted">{detail}</span>
      </span>
      {enabled ? (
        lastStatus && <StatusMark status={lastStatus} />
      ) : (
        <span className="badge">
          <Trans comment="State of a webhook or flow">Switched off</Trans>
        </span>
      )}
      <ChevronRight className="mirrored" />
    </>
  );
}
