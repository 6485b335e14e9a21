import { Trans, useLingui } from "@lingui/react/macro";
import { History, RotateCcw, Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import type { Row } from "../../../domain/collection.ts";
import type { CollectionView } from "../../../domain/wire/collections.ts";
import type { HistoryEntry } from "../../../domain/wire/teamwork.ts";
import { ActionMenu, type MenuAction } from "../../ui/action-menu.tsx";
import { Button } from "../../ui/button.tsx";
import { EmptyState } from "../../ui/empty-state.tsx";
import { Loading } from "../../ui/loading.tsx";
import { FailureNotice } from "../failures/failure-notice.tsx";
import { FailureState } from "../failures/failure-state.tsx";
import { Avatar } from "../presence/avatar.tsx";
import { TimeAgo } from "../presence/time-ago.tsx";
import { usePersonName } from "../presence/use-person-name.ts";
import { ChangeList } from "./change-list.tsx";
import { changeLines, formerValues } from "./former-values.ts";
import { useRowHistory } from "./use-row-history.ts";

interface RowHistoryProps {
  collection: CollectionView;
  row: Row;
  isGone: boolean;
  /** The names of the fields that the caller may change. */
  writable: readonly string[];
}

export function RowHistory({ collection, row, isGone, writable }: RowHistoryProps): ReactNode {
  const { t } = useLingui();
  const { entries, error, retry, loadOlder, isLoadingOlder, revert } = useRowHistory(collection.slug, row, isGone);
  if (!entries) return error ? <FailureState error={error} onRetry={retry} /> : <Loading />;
  if (entries.length === 0) return <EmptyState icon={History} title={t`No changes are on record`} />;

  function takingBack(undone: HistoryEntry[], action: Omit<MenuAction, "onAction">): MenuAction[] {
    const values = formerValues(undone, collection, writable);
    return values ? [{ ...action, onAction: () => revert(values) }] : [];
  }

  return (
    <div className="row-fields stack">
      <ol className="history">
        {entries.map((entry, index) => {
          const isRestored = entry.event === "created" && entries[index + 1]?.event === "deleted";
          const actions = [
            ...takingBack([entry], { icon: Undo2, label: t`Revert this change` }),
            ...(entry.event === "deleted"
              ? []
              : takingBack(entries.slice(0, index), { icon: RotateCcw, label: t`Restore this version` })),
          ];
          return (
            <li key={entry.cursor} className="deed">
              <Avatar person={entry.actor} />
              <div className="deed-heading">
                <p>
                  <Headline entry={entry} isRestored={isRestored} /> <TimeAgo at={entry.at} />
                </p>
                {actions.length > 0 && <ActionMenu label={t`Go back to earlier values`} actions={actions} />}
              </div>
              {entry.event !== "deleted" && !isRestored && <ChangeList lines={changeLines(entry, collection)} />}
            </li>
          );
        })}
      </ol>
      <FailureNotice error={error} onRetry={retry} />
      {loadOlder && (
        <Button isPending={isLoadingOlder} onPress={loadOlder}>
          <Trans>Show older changes</Trans>
        </Button>
      )}
    </div>
  );
}

function Headline({
  entry: { event, actor, flow },
  isRestored,
}: {
  entry: HistoryEntry;
  isRestored: boolean;
}): ReactNode {
  const nameOf = usePersonName();
  const name = flow ?? nameOf(actor);
  if (event === "updated")
    return (
      <Trans comment="The name is a person’s or a flow’s">
        <strong>{name}</strong> changed the row
      </Trans>
    );
  if (event === "deleted")
    return (
      <Trans>
        <strong>{name}</strong> deleted the row
      </Trans>
    );
  return isRestored ? (
    <Trans>
      <strong>{name}</strong> restored the row
    </Trans>
  ) : (
    <Trans>
      <strong>{name}</strong> created the row
    </Trans>
  );
}
