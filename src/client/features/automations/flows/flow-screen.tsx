import { Trans, useLingui } from "@lingui/react/macro";
import { useQueryClient } from "@tanstack/react-query";
import { useNavigate } from "@tanstack/react-router";
import { ScrollText } from "lucide-react";
import type { ReactNode } from "react";
import type { Flow } from "../../../../domain/wire/flows.ts";
import { rest } from "../../../api/rest.ts";
import { ButtonLink } from "../../../ui/button-link.tsx";
import { Page } from "../../../ui/page.tsx";
import { showToast } from "../../../ui/toasts.tsx";
import { DeleteAutomation } from "../delete-automation.tsx";
import { flowsQuery } from "../queries.ts";
import { useCollectionChoices } from "../use-collection-choices.ts";
import { useDraft } from "../use-draft.ts";
import { draftOf, type FlowDraft, inputOf, newTrigger } from "./editor/flow-draft.ts";
import { FlowForm } from "./editor/flow-form.tsx";
import { RouteFlow } from "./route-flow.tsx";

export function NewFlowScreen(): ReactNode {
  const { t } = useLingui();
  const navigate = useNavigate();
  const queryClient = useQueryClient();
  const trigger = newTrigger("row", useCollectionChoices().options[0]?.id ?? "", "");
  const draft = useDraft<FlowDraft>({ name: "", enabled: true, trigger, steps: [] }, async (values) => {
    const { id } = await rest<Flow>("POST", "/flows", inputOf(values));
    await queryClient.prefetchQuery(flowsQuery);
    showToast(t`Flow created`);
    await navigate({ to: "/settings/flows/$id", params: { id }, replace: true, ignoreBlocker: true });
  });
  return (
    <Page title={t`New flow`}>
      <FlowForm draft={draft} submitLabel={t`Create flow`} />
    </Page>
  );
}

export function FlowScreen(): ReactNode {
  return <RouteFlow Shown={FlowPage} />;
}

function FlowPage({ flow }: { flow: Flow }): ReactNode {
  const { t } = useLingui();
  const queryClient = useQueryClient();
  const draft = useDraft(draftOf(flow), async (_, changes) => {
    await rest("PATCH", `/flows/${flow.id}`, inputOf(changes));
    await queryClient.invalidateQueries(flowsQuery);
    showToast(t`Changes saved`);
  });
  const runs = (
    <ButtonLink icon={ScrollText} to="/settings/flows/$id/runs" params={{ id: flow.id }}>
      <Trans>View runs</Trans>
    </ButtonLink>
  );
  return (
    <Page title={flow.name} actions={runs}>
      <FlowForm draft={draft} submitLabel={t`Save`}>
        <DeleteAutomation kind="flows" automation={flow} />
      </FlowForm>
    </Page>
  );
}
