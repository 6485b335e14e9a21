import { Trans, useLingui } from "@lingui/react/macro";
import { type ReactNode, useState } from "react";
import type { SavedView } from "../../../domain/wire/teamwork.ts";
import { Button } from "../../ui/button.tsx";
import { Checkbox } from "../../ui/checkbox.tsx";
import { Dialog, DialogActions } from "../../ui/dialog.tsx";
import { Form } from "../../ui/form.tsx";
import { TextField } from "../../ui/text-field.tsx";
import { FailureNotice } from "../failures/failure-notice.tsx";
import { useFailureText } from "../failures/use-failure-text.ts";
import type { List } from "../items/list/use-list.ts";
import { useViewChange } from "./use-view-change.ts";
import { stateOf } from "./view-state.ts";

interface ViewDialogProps {
  list: List;
  /** The view to rename or share. Without it, what the list shows is saved as a new one. */
  view: SavedView | undefined;
  onClose: () => void;
}

export function ViewDialog({ list, view, onClose }: ViewDialogProps): ReactNode {
  const { t } = useLingui();
  const [name, setName] = useState(view?.name ?? "");
  const [shared, setShared] = useState(view?.shared ?? false);
  const { mutate, error, isPending } = useViewChange(list.collection.slug);
  const failure = useFailureText(error);

  function onSuccess({ id }: SavedView): void {
    if (!view) list.show({ view: id }, true);
    onClose();
  }

  function submit(): void {
    if (!isPending)
      mutate({ id: view?.id, input: { name, shared, ...(!view && { state: stateOf(list) }) } }, { onSuccess });
  }

  return (
    <Dialog title={view ? t`Edit view` : t`Save as a new view`} onClose={onClose}>
      <Form onSubmit={submit} failure={error}>
        <FailureNotice error={error} besides={["name"]} />
        <TextField label={t`Name`} isRequired takesFocus value={name} onChange={setName} error={failure.at("name")} />
        <Checkbox
          label={t`Share with the team`}
          description={t`Others see it among their views, with only the rows that they may read.`}
          value={shared}
          onChange={setShared}
        />
        <DialogActions>
          <Button onPress={onClose}>
            <Trans>Cancel</Trans>
          </Button>
          <Button type="submit" variant="primary" isPending={isPending}>
            <Trans>Save view</Trans>
          </Button>
        </DialogActions>
      </Form>
    </Dialog>
  );
}
