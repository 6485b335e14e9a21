import { Trans, useLingui } from "@lingui/react/macro";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { Activity } from "../../../domain/wire/teamwork.ts";
import { paced } from "../../api/paced-query.ts";
import { rest } from "../../api/rest.ts";
import { useCollections } from "../../api/use-workspace.ts";
import { Loading } from "../../ui/loading.tsx";
import { Section } from "../../ui/section.tsx";
import { FailureNotice } from "../failures/failure-notice.tsx";
import { ActivityLine } from "./activity-line.tsx";
import { useMinute } from "./use-minute.ts";

export function RecentActivity(): ReactNode {
  const { t } = useLingui();
  const collections = useCollections();
  const now = useMinute();
  const { data, error, isPending, refetch } = useQuery({
    queryKey: ["activity"],
    queryFn: paced(() => rest<Activity[]>("GET", "/activity")),
    meta: { rowsOf: "all" },
  });

  const latestOf = ({ collection, rowId }: Activity): Activity | undefined =>
    data?.find((other) => other.collection === collection && other.rowId === rowId);

  return (
    <Section title={t`Recent activity`}>
      <FailureNotice error={error} onRetry={() => void refetch()} />
      {isPending && <Loading />}
      {data?.length === 0 && (
        <p className="muted">
          <Trans>Nothing has happened yet. Rows that are added, edited or deleted show up here.</Trans>
        </p>
      )}
      <ol className="activity">
        {data?.map((activity) => {
          const collection = collections.find(({ slug }) => slug === activity.collection);
          const isGone = latestOf(activity)?.event === "deleted";
          return collection && <ActivityLine key={activity.cursor} {...{ activity, collection, isGone, now }} />;
        })}
      </ol>
    </Section>
  );
}
