import { Trans, useLingui } from "@lingui/react/macro";
import { useIsMutating } from "@tanstack/react-query";
import { Inbox } from "lucide-react";
import type { ReactNode } from "react";
import { useAccount, useCollections } from "../../api/use-workspace.ts";
import { EmptyState } from "../../ui/empty-state.tsx";
import { Page } from "../../ui/page.tsx";
import { ChangesOverTime } from "./changes-over-time.tsx";
import { CollectionCards } from "./collection-cards.tsx";
import { FirstRun, SAMPLE_MUTATION } from "./first-run.tsx";
import "./home.css";
import { RecentActivity } from "./recent-activity.tsx";

export function HomeScreen(): ReactNode {
  const { t } = useLingui();
  const { admin } = useAccount();
  const isEmpty = useCollections().length === 0;
  // The feed announces the sample's collections before the way into them is known.
  const isLoadingSample = useIsMutating(SAMPLE_MUTATION) > 0;

  if (admin && (isEmpty || isLoadingSample)) return <FirstRun />;
  if (isEmpty) {
    return (
      <EmptyState icon={Inbox} heading="h1" title={t`Nothing has been shared with you yet`}>
        <Trans>Ask an administrator for access. Collections appear here as soon as you have it.</Trans>
      </EmptyState>
    );
  }
  return (
    <Page title={t({ message: "Home", comment: "Link to the first page" })}>
      <CollectionCards />
      <ChangesOverTime />
      <RecentActivity />
    </Page>
  );
}
