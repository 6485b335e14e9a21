import { Plural, Trans, useLingui } from "@lingui/react/macro";
import { useQuery } from "@tanstack/react-query";
import { Link } from "@tanstack/react-router";
import { Plus, Workflow } from "lucide-react";
import type { ReactNode } from "react";
import type { Flow } from "../../../../domain/wire/flows.ts";
import { ButtonLink } from "../../../ui/button-link.tsx";
import { EmptyState } from "../../../ui/empty-state.tsx";
import { Page } from "../../../ui/page.tsx";
import { AutomationLine } from "../automation-line.tsx";
import { Loaded } from "../loaded.tsx";
import { flowsQuery } from "../queries.ts";
import { useCollectionChoices } from "../use-collection-choices.ts";
import { TRIGGER_KINDS } from "./kinds.ts";

export function FlowsScreen(): ReactNode {
  const { t } = useLingui();
  const create = (
    <ButtonLink variant="primary" icon={Plus} to="/settings/flows/-/new">
      <Trans>New flow</Trans>
    </ButtonLink>
  );
  return (
    <Page title={t`Flows`} description={t`Let routine work happen by itself.`} actions={create}>
      <Loaded query={useQuery(flowsQuery)}>
        {(flows) =>
          flows.length === 0 ? (
            <EmptyState icon={Workflow} title={t`No flows yet`}>
              <Trans>
                Choose what starts a flow, then add steps that change rows, notify people or call other systems.
              </Trans>
            </EmptyState>
          ) : (
            <ul className="boxed-list">
              {flows.map((flow) => (
                <FlowLine key={flow.id} flow={flow} />
              ))}
            </ul>
          )
        }
      </Loaded>
    </Page>
  );
}

function FlowLine({ flow }: { flow: Flow }): ReactNode {
  const { t } = useLingui();
  const { labelOf } = useCollectionChoices();
  const { id, trigger } = flow;
  const { name, icon } = TRIGGER_KINDS[trigger.type];
  const stepCount = flow.steps.length;
  const detail = (
    <>
      {trigger.type !== "schedule" && (
        <>
          <bdi>{labelOf(trigger.collection)}</bdi> ·{" "}
        </>
      )}
      {t(name)} · <Plural value={stepCount} one="# step" other="# steps" />
    </>
  );
  return (
    <li>
      <Link className="boxed-line" to="/settings/flows/$id" params={{ id }}>
        <AutomationLine icon={icon} automation={flow} detail={detail} />
      </Link>
    </li>
  );
}
