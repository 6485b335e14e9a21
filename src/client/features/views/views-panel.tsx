import { Trans, useLingui } from "@lingui/react/macro";
import { useQuery } from "@tanstack/react-query";
import { Pencil, Plus, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { SavedView } from "../../../domain/wire/teamwork.ts";
import { Badge } from "../../ui/badge.tsx";
import { Button } from "../../ui/button.tsx";
import { ConfirmDialog } from "../../ui/confirm-dialog.tsx";
import { IconButton } from "../../ui/icon-button.tsx";
import { Loading } from "../../ui/loading.tsx";
import { showToast } from "../../ui/toasts.tsx";
import { FailureNotice } from "../failures/failure-notice.tsx";
import type { List } from "../items/list/use-list.ts";
import { useViewChange } from "./use-view-change.ts";
import { ViewDialog } from "./view-dialog.tsx";
import { differsFrom, searchOf, stateOf } from "./view-state.ts";
import { viewsQuery } from "./views-query.ts";

export function ViewsPanel({ list, onClose }: { list: List; onClose: () => void }): ReactNode {
  const { t } = useLingui();
  const { slug } = list.collection;
  const views = useQuery(viewsQuery(slug));
  const change = useViewChange(slug);
  const [edited, setEdited] = useState<{ view?: SavedView }>();
  const [doomed, setDoomed] = useState<SavedView>();
  const current = views.data?.find(({ id }) => id === list.view.view);

  function choice(view: SavedView | undefined, content: ReactNode): ReactNode {
    const isCurrent = view ? view === current : Object.values(list.view).every((part) => part === undefined);
    const choose = (): void => {
      list.show(searchOf(view ?? {}));
      onClose();
    };
    return (
      <button type="button" className="nav-link" aria-current={isCurrent || undefined} onClick={choose}>
        {content}
      </button>
    );
  }

  function line(view: SavedView): ReactNode {
    const { id, name, shared, editable } = view;
    return (
      <li key={id}>
        {choice(
          view,
          <>
            <bdi className="truncate">{name}</bdi>{" "}
            {shared && <Badge>{t({ message: "Shared", comment: "A view that the team sees" })}</Badge>}
          </>,
        )}
        {editable && <IconButton icon={Pencil} label={t`Edit the view ${name}`} onPress={() => setEdited({ view })} />}
        {editable && <IconButton icon={Trash2} label={t`Delete the view ${name}`} onPress={() => setDoomed(view)} />}
      </li>
    );
  }

  function update({ id }: SavedView): void {
    const onSuccess = (): void => {
      showToast(t`View saved`);
      onClose();
    };
    change.mutate({ id, input: { state: stateOf(list) } }, { onSuccess });
  }

  function confirmation({ id, name }: SavedView): ReactNode {
    return (
      <ConfirmDialog
        title={t`Delete the view ${name}?`}
        confirmLabel={t`Delete`}
        isPending={change.isPending}
        onClose={() => setDoomed(undefined)}
        onConfirm={() => change.mutate({ id }, { onSettled: () => setDoomed(undefined) })}
      >
        <p>{t`The rows are not affected.`}</p>
      </ConfirmDialog>
    );
  }

  return (
    <>
      <FailureNotice error={views.error} onRetry={() => void views.refetch()} />
      <FailureNotice error={change.error} />
      <ul className="panel-lines">
        <li>{choice(undefined, t`All rows`)}</li>
        {views.data?.toSorted((a, b) => a.name.localeCompare(b.name, list.locale)).map(line)}
      </ul>
      {views.isPending && <Loading />}
      {current?.editable && differsFrom(list, current) && (
        <Button variant="primary" isPending={change.isPending} onPress={() => update(current)}>
          <Trans>Save changes to this view</Trans>
        </Button>
      )}
      <Button icon={Plus} onPress={() => setEdited({})}>
        <Trans>Save as a new view</Trans>
      </Button>
      {edited && <ViewDialog list={list} view={edited.view} onClose={() => setEdited(undefined)} />}
      {doomed && confirmation(doomed)}
    </>
  );
}
