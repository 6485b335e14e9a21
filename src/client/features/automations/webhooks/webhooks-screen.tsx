import { Trans, useLingui } from "@lingui/react/macro";
import { useQuery } from "@tanstack/react-query";
import { Link } from "@tanstack/react-router";
import { Plus, Webhook } from "lucide-react";
import type { ReactNode } from "react";
import { ButtonLink } from "../../../ui/button-link.tsx";
import { EmptyState } from "../../../ui/empty-state.tsx";
import { Page } from "../../../ui/page.tsx";
import { AutomationLine } from "../automation-line.tsx";
import { Loaded } from "../loaded.tsx";
import { webhooksQuery } from "../queries.ts";

export function WebhooksScreen(): ReactNode {
  const { t } = useLingui();
  const create = (
    <ButtonLink variant="primary" icon={Plus} to="/settings/webhooks/-/new">
      <Trans>New webhook</Trans>
    </ButtonLink>
  );
  return (
    <Page title={t`Webhooks`} description={t`Tell other systems when rows change.`} actions={create}>
      <Loaded query={useQuery(webhooksQuery)}>
        {(webhooks) =>
          webhooks.length === 0 ? (
            <EmptyState icon={Webhook} title={t`No webhooks yet`}>
              <Trans>
                Give an address and choose the changes to send. Failed deliveries are tried again for a day.
              </Trans>
            </EmptyState>
          ) : (
            <ul className="boxed-list">
              {webhooks.map((webhook) => (
                <li key={webhook.id}>
                  <Link className="boxed-line" to="/settings/webhooks/$id" params={{ id: webhook.id }}>
                    <AutomationLine
                      icon={Webhook}
                      automation={webhook}
                      detail={<code dir="ltr">{new URL(webhook.url).host}</code>}
                    />
                  </Link>
                </li>
              ))}
            </ul>
          )
        }
      </Loaded>
    </Page>
  );
}
