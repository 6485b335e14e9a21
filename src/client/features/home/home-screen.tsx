import { Trans, useLingui } from "@lingui/react/macro";
import { Navigate } from "@tanstack/react-router";
import { Inbox } from "lucide-react";
import type { ReactNode } from "react";
import { useAccount } from "../../api/use-workspace.ts";
import { EmptyState } from "../../ui/empty-state.tsx";
import { useSortedCollections } from "../collections/use-sorted-collections.ts";
import { FirstRun } from "./first-run.tsx";

export function HomeScreen(): ReactNode {
  const { t } = useLingui();
  const { admin } = useAccount();
  const [first] = useSortedCollections();
  if (first) return <Navigate to="/collections/$slug" params={{ slug: first.collection.slug }} replace />;
  if (admin) return <FirstRun />;
  return (
    <EmptyState icon={Inbox} heading="h1" title={t`Nothing has been shared with you yet`}>
      <Trans>Ask an administrator for access. Collections appear here as soon as you have it.</Trans>
    </EmptyState>
  );
}
