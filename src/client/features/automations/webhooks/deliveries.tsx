import { plural } from "@lingui/core/macro";
import { Trans, useLingui } from "@lingui/react/macro";
import { RotateCw, Send } from "lucide-react";
import type { ReactNode } from "react";
import { type Delivery, DELIVERY_STATUSES, type Webhook } from "../../../../domain/wire/webhooks.ts";
import { Button } from "../../../ui/button.tsx";
import { Section } from "../../../ui/section.tsx";
import { showToast } from "../../../ui/toasts.tsx";
import { LogList } from "../log/log-list.tsx";
import { ProblemNotice } from "../problem-notice.tsx";
import { useAction } from "../use-action.ts";
import { useProblems } from "../use-problems.ts";
import { DeliveryDialog } from "./delivery-dialog.tsx";

/** A test goes to the saved address, so it waits while the form `isDirty`. */
export function Deliveries({ webhook, isDirty }: { webhook: Webhook; isDirty: boolean }): ReactNode {
  const { t } = useLingui();
  const { describe } = useProblems();
  const path = `/webhooks/${webhook.id}`;
  const test = useAction<Delivery>(`${path}/test`, ({ attempts }) => {
    const problem = attempts[0]?.problem;
    if (problem) showToast(describe(problem), "danger");
    else showToast(t`The test was delivered`);
  });
  const resend = useAction<{ count: number }>(`${path}/resend`, ({ count }) =>
    showToast(
      plural(count, {
        0: "Nothing needs to be sent again",
        one: "Sending # delivery again",
        other: "Sending # deliveries again",
      }),
    ),
  );
  const actions = (
    <>
      <Button icon={Send} isDisabled={isDirty} isPending={test.isPending} onPress={test.run}>
        <Trans>Send a test</Trans>
      </Button>
      {webhook.enabled && (
        <Button icon={RotateCw} isDisabled={isDirty} isPending={resend.isPending} onPress={resend.run}>
          <Trans>Resend undelivered</Trans>
        </Button>
      )}
    </>
  );
  return (
    <Section
      title={t({ message: "Deliveries", comment: "Heading: the requests that a webhook has sent" })}
      actions={actions}
    >
      <ProblemNotice error={test.error ?? resend.error} />
      <LogList
        path={`${path}/deliveries`}
        statuses={DELIVERY_STATUSES}
        whenEmpty={t`Send a test, or change a row.`}
        Details={DeliveryDialog}
      />
    </Section>
  );
}
