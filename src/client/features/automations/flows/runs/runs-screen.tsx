import { Trans, useLingui } from "@lingui/react/macro";
import { Pencil, Play } from "lucide-react";
import type { ReactNode } from "react";
import { type Flow, RUN_STATUSES } from "../../../../../domain/wire/flows.ts";
import { useFormats } from "../../../../i18n/use-formats.ts";
import { ButtonLink } from "../../../../ui/button-link.tsx";
import { Button } from "../../../../ui/button.tsx";
import { Page } from "../../../../ui/page.tsx";
import { LogList } from "../../log/log-list.tsx";
import { ProblemNotice } from "../../problem-notice.tsx";
import { useAction } from "../../use-action.ts";
import { RouteFlow } from "../route-flow.tsx";
import { RunDialog } from "./run-dialog.tsx";

export function RunsScreen(): ReactNode {
  return <RouteFlow Shown={RunsPage} />;
}

function RunsPage({ flow: { id, name, nextRunAt } }: { flow: Flow }): ReactNode {
  const { t } = useLingui();
  const formats = useFormats();
  const path = `/flows/${id}/runs`;
  const start = useAction(path);
  const time = nextRunAt && formats.timestamp(nextRunAt);
  const actions = (
    <>
      {time && (
        <Button icon={Play} isPending={start.isPending} onPress={start.run}>
          <Trans>Run now</Trans>
        </Button>
      )}
      <ButtonLink icon={Pencil} to="/settings/flows/$id" params={{ id }}>
        <Trans>Edit flow</Trans>
      </ButtonLink>
    </>
  );
  return (
    <Page title={t`Runs of “${name}”`} description={time && t`Next run: ${time}`} actions={actions}>
      <ProblemNotice error={start.error} />
      <LogList
        path={path}
        statuses={RUN_STATUSES}
        whenEmpty={t`Each time the flow runs, its steps are recorded here.`}
        Details={RunDialog}
      />
    </Page>
  );
}
