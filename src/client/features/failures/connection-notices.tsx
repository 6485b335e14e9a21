import { Trans, useLingui } from "@lingui/react/macro";
import { X } from "lucide-react";
import { type ReactNode, useEffect, useRef, useState } from "react";
import type { LiveStatus } from "../../api/live-connection.ts";
import { isOutdated } from "../../api/release.ts";
import { Button } from "../../ui/button.tsx";
import { IconButton } from "../../ui/icon-button.tsx";
import { Notice } from "../../ui/notice.tsx";

/** An upgrade restarts the server, so the time to look for one is when the connection returns. */
function useIsOutdated(status: LiveStatus): boolean {
  const [outdated, setOutdated] = useState(false);
  const wasAway = useRef(false);
  useEffect(() => {
    if (status === "connecting") return;
    if (status !== "offline" && wasAway.current) void isOutdated().then(setOutdated);
    wasAway.current = status === "offline";
  }, [status]);
  return outdated;
}

export function ConnectionNotices({ status }: { status: LiveStatus }): ReactNode {
  const { t } = useLingui();
  const [isDismissed, setDismissed] = useState(false);
  const reload = (
    <Button onPress={() => location.reload()}>
      <Trans comment="Button that loads the page again">Reload</Trans>
    </Button>
  );
  return (
    <>
      {useIsOutdated(status) && (
        <Notice action={reload}>
          <Trans>Dragoman has been updated. Reload the page to use the new version.</Trans>
        </Notice>
      )}
      {status === "polling" && !isDismissed && (
        <Notice tone="warning" action={<IconButton icon={X} label={t`Close`} onPress={() => setDismissed(true)} />}>
          <Trans>
            Live updates aren’t getting through, perhaps because of a proxy. Changes will appear a few seconds late.
          </Trans>
        </Notice>
      )}
    </>
  );
}
