import { Trans, useLingui } from "@lingui/react/macro";
import { useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { CheckCheck, Inbox } from "lucide-react";
import type { ReactNode } from "react";
import { rest } from "../../api/rest.ts";
import { Button } from "../../ui/button.tsx";
import { EmptyState } from "../../ui/empty-state.tsx";
import { Loading } from "../../ui/loading.tsx";
import { Page } from "../../ui/page.tsx";
import { FailureNotice } from "../failures/failure-notice.tsx";
import { inboxQuery } from "./inbox-query.ts";
import { NotificationLine } from "./notification-line.tsx";

export function InboxScreen(): ReactNode {
  const { t } = useLingui();
  const queryClient = useQueryClient();
  // A row may have been renamed or deleted since, and no nudge tells of that.
  const { data, error, refetch } = useQuery({ ...inboxQuery, refetchOnMount: "always" });
  const marking = useMutation({
    mutationFn: (ids: string[]) => rest("POST", "/inbox/read", { ids }),
    onSuccess: () => queryClient.invalidateQueries(inboxQuery),
  });
  // By id, so that one that arrives meanwhile is not marked unseen.
  const unread = data?.filter(({ read }) => !read).map(({ id }) => id) ?? [];

  const markAll = unread.length > 0 && (
    <Button icon={CheckCheck} onPress={() => marking.mutate(unread)}>
      <Trans>Mark all as read</Trans>
    </Button>
  );
  return (
    <Page
      title={t({ message: "Inbox", comment: "The page of a person’s notifications" })}
      description={t`Mentions, replies and messages from flows.`}
      actions={markAll}
    >
      <FailureNotice error={error} onRetry={() => void refetch()} />
      <FailureNotice error={marking.error} />
      {!data && !error && <Loading />}
      {data?.length === 0 && (
        <EmptyState icon={Inbox} title={t`No notifications yet`}>
          <Trans>When someone mentions you or comments after you on a row, it shows here.</Trans>
        </EmptyState>
      )}
      {data && data.length > 0 && (
        <ul className="boxed-list">
          {data.map((notification) => (
            <NotificationLine
              key={notification.id}
              notification={notification}
              onRead={() => marking.mutate([notification.id])}
            />
          ))}
        </ul>
      )}
    </Page>
  );
}
