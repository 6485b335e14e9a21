import { Trans } from "@lingui/react/macro";
import type { UseMutationResult } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Button } from "../../ui/button.tsx";
import { Dialog, DialogActions } from "../../ui/dialog.tsx";
import { Form } from "../../ui/form.tsx";
import { ProblemNotice } from "./problem-notice.tsx";

interface FormDialogProps {
  title: string;
  submitLabel: string;
  action: UseMutationResult<void, Error, void>;
  /** The inputs that show their own problems. */
  fields?: readonly string[];
  isDisabled?: boolean;
  onClose: () => void;
  children: ReactNode;
}

/** Closes once its action has succeeded. */
export function FormDialog({ title, action, onClose, ...props }: FormDialogProps): ReactNode {
  return (
    <Dialog title={title} onClose={onClose}>
      <Form
        onSubmit={() => action.isPending || action.mutate(undefined, { onSuccess: onClose })}
        failure={action.error}
      >
        <ProblemNotice error={action.error} besides={props.fields} />
        {props.children}
        <DialogActions>
          <Button onPress={onClose}>
            <Trans>Cancel</Trans>
          </Button>
          <Button type="submit" variant="primary" isPending={action.isPending} isDisabled={props.isDisabled}>
            {props.submitLabel}
          </Button>
        </DialogActions>
      </Form>
    </Dialog>
  );
}
