import { Trans } from "@lingui/react/macro";
import type { ReactNode } from "react";
import type { LiveStatus } from "../api/live-connection.ts";

export function LiveIndicator({ status }: { status: LiveStatus }): ReactNode {
  return (
    <output className="live-indicator push-end" data-status={status}>
      {status === "live" && <Trans comment="Other people’s changes appear as they are made">Live</Trans>}
      {status === "polling" && <Trans comment="Other people’s changes appear a few seconds late">Delayed</Trans>}
      {status === "offline" && <Trans comment="Other people’s changes are not arriving">Offline</Trans>}
    </output>
  );
}
