import { Trans, useLingui } from "@lingui/react/macro";
import { useQuery, useQueryClient } from "@tanstack/react-query";
import { useParams } from "@tanstack/react-router";
import { KeyRound } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { Webhook, WebhookWithSecret } from "../../../../domain/wire/webhooks.ts";
import { rest } from "../../../api/rest.ts";
import { Button } from "../../../ui/button.tsx";
import { ConfirmDialog } from "../../../ui/confirm-dialog.tsx";
import { Page } from "../../../ui/page.tsx";
import { showToast } from "../../../ui/toasts.tsx";
import { NotFound } from "../../failures/not-found.tsx";
import { DeleteAutomation } from "../delete-automation.tsx";
import { Loaded } from "../loaded.tsx";
import { ProblemNotice } from "../problem-notice.tsx";
import { webhooksQuery } from "../queries.ts";
import { useAction } from "../use-action.ts";
import { useDraft } from "../use-draft.ts";
import { Deliveries } from "./deliveries.tsx";
import { linesOf, patternsOf } from "./event-lines.ts";
import { SigningSecretDialog } from "./signing-secret-dialog.tsx";
import { WebhookForm, type WebhookValues } from "./webhook-form.tsx";

export function WebhookScreen(): ReactNode {
  const { id } = useParams({ strict: false });
  return (
    <Loaded query={useQuery(webhooksQuery)} heading="h1">
      {(webhooks) => {
        const webhook = webhooks.find((each) => each.id === id);
        return webhook ? <WebhookPage key={id} webhook={webhook} /> : <NotFound />;
      }}
    </Loaded>
  );
}

function WebhookPage({ webhook }: { webhook: Webhook }): ReactNode {
  const { t } = useLingui();
  const queryClient = useQueryClient();
  const { id, name, url, enabled, events } = webhook;
  const draft = useDraft<WebhookValues>(
    { name, url, enabled, lines: linesOf(events) },
    async (_, { lines, ...changes }) => {
      await rest("PATCH", `/webhooks/${id}`, { ...changes, events: lines && patternsOf(lines) });
      await queryClient.invalidateQueries(webhooksQuery);
      showToast(t`Changes saved`);
    },
  );
  return (
    <Page title={name}>
      <WebhookForm draft={draft} submitLabel={t`Save`}>
        <ReplaceSecret id={id} />
        <DeleteAutomation kind="webhooks" automation={webhook} />
      </WebhookForm>
      <Deliveries webhook={webhook} isDirty={draft.isDirty} />
    </Page>
  );
}

function ReplaceSecret({ id }: { id: string }): ReactNode {
  const { t } = useLingui();
  const [stage, setStage] = useState<"asking" | WebhookWithSecret>();
  const replacing = useAction<WebhookWithSecret>(`/webhooks/${id}/secret`, setStage);
  const close = (): void => setStage(undefined);
  return (
    <>
      <Button icon={KeyRound} onPress={() => setStage("asking")}>
        <Trans>Replace secret</Trans>
      </Button>
      {typeof stage === "object" && <SigningSecretDialog secret={stage.secret} onClose={close} />}
      {stage === "asking" && (
        <ConfirmDialog
          title={t`Replace the signing secret?`}
          confirmLabel={t`Replace secret`}
          isPending={replacing.isPending}
          onConfirm={replacing.run}
          onClose={close}
        >
          <ProblemNotice error={replacing.error} />
          <p>
            <Trans>
              The present secret keeps working for one more day. Give the new one to the receiver before then.
            </Trans>
          </p>
        </ConfirmDialog>
      )}
    </>
  );
}
