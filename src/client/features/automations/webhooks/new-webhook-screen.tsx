import { useLingui } from "@lingui/react/macro";
import { useQueryClient } from "@tanstack/react-query";
import { useNavigate } from "@tanstack/react-router";
import { type ReactNode, useState } from "react";
import { ANY } from "../../../../domain/event-pattern.ts";
import type { WebhookWithSecret } from "../../../../domain/wire/webhooks.ts";
import { rest } from "../../../api/rest.ts";
import { Page } from "../../../ui/page.tsx";
import { webhooksQuery } from "../queries.ts";
import { useDraft } from "../use-draft.ts";
import { linesOf, patternsOf } from "./event-lines.ts";
import { SigningSecretDialog } from "./signing-secret-dialog.tsx";
import { WebhookForm, type WebhookValues } from "./webhook-form.tsx";

const BLANK: WebhookValues = { name: "", url: "", enabled: true, lines: linesOf([ANY]) };

export function NewWebhookScreen(): ReactNode {
  const { t } = useLingui();
  const navigate = useNavigate();
  const queryClient = useQueryClient();
  const [made, setMade] = useState<WebhookWithSecret & { values: WebhookValues }>();
  const draft = useDraft(made?.values ?? BLANK, async (values) => {
    const { lines, ...given } = values;
    const webhook = await rest<WebhookWithSecret>("POST", "/webhooks", { ...given, events: patternsOf(lines) });
    await queryClient.prefetchQuery(webhooksQuery);
    setMade({ ...webhook, values });
  });
  const open = (id: string): void =>
    void navigate({ to: "/settings/webhooks/$id", params: { id }, replace: true, ignoreBlocker: true });
  return (
    <Page title={t`New webhook`}>
      <WebhookForm draft={draft} submitLabel={t`Create webhook`} />
      {made && <SigningSecretDialog secret={made.secret} onClose={() => open(made.id)} />}
    </Page>
  );
}
