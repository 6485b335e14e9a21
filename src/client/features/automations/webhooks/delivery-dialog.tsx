import { Trans, useLingui } from "@lingui/react/macro";
import { RotateCw } from "lucide-react";
import type { ReactNode } from "react";
import type { Delivery } from "../../../../domain/wire/webhooks.ts";
import { useFormats } from "../../../i18n/use-formats.ts";
import { Button } from "../../../ui/button.tsx";
import { Notice } from "../../../ui/notice.tsx";
import { Duration, LogDialog, Payload } from "../log/log-dialog.tsx";
import { TO_THE_SECOND } from "../log/log-list.tsx";
import { StatusMark } from "../log/status-mark.tsx";
import { ProblemNotice } from "../problem-notice.tsx";
import { useAction } from "../use-action.ts";
import { useProblems } from "../use-problems.ts";

export function DeliveryDialog({ path, onClose }: { path: string; onClose: () => void }): ReactNode {
  const { t } = useLingui();
  const formats = useFormats();
  const { describe } = useProblems();
  const resend = useAction(`${path}/resend`);
  const action = ({ body }: Delivery): ReactNode =>
    body && (
      <Button icon={RotateCw} isPending={resend.isPending} onPress={resend.run}>
        <Trans>Send again</Trans>
      </Button>
    );
  const title = t({ message: "Delivery", comment: "Heading: one request that a webhook has sent" });
  return (
    <LogDialog title={title} path={path} onClose={onClose} action={action}>
      {({ body, attempts, nextAttemptAt }) => {
        const time = nextAttemptAt && formats.timestamp(nextAttemptAt, TO_THE_SECOND);
        return (
          <>
            <ProblemNotice error={resend.error} />
            {time && <Notice tone="warning">{t`Next attempt: ${time}`}</Notice>}
            <Payload name={t`What was sent`} text={body && JSON.stringify(JSON.parse(body), null, 2)} />
            {attempts.length > 0 && (
              <ol className="boxed-list" aria-label={t({ message: "Attempts", comment: "To send a request" })}>
                {attempts.toReversed().map(({ at, ms, problem, response }) => (
                  <li key={at} className="log-entry">
                    <div className="cluster">
                      {formats.timestamp(at, TO_THE_SECOND)}
                      <Duration ms={ms} />
                      <span className="push-end" />
                      <StatusMark status={problem ? "failed" : "succeeded"} />
                    </div>
                    {problem && <p>{describe(problem)}</p>}
                    <Payload name={t`What came back`} text={response} />
                  </li>
                ))}
              </ol>
            )}
          </>
        );
      }}
    </LogDialog>
  );
}
