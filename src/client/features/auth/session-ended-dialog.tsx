import { Trans, useLingui } from "@lingui/react/macro";
import { type ReactNode, useState } from "react";
import { Button } from "../../ui/button.tsx";
import { Dialog, DialogActions } from "../../ui/dialog.tsx";
import { Form } from "../../ui/form.tsx";
import { TextField } from "../../ui/text-field.tsx";
import { FailureNotice } from "../failures/failure-notice.tsx";
import { useFailureText } from "../failures/use-failure-text.ts";
import { useSignIn } from "./use-sign-in.ts";

/** Signs the same person in again over the open screen, which keeps whatever they had typed. */
export function SessionEndedDialog({ email }: { email: string }): ReactNode {
  const { t } = useLingui();
  const [password, setPassword] = useState("");
  const { submit, isPending, failure } = useSignIn();
  const { at } = useFailureText(failure);

  return (
    <Dialog role="alertdialog" title={t`Your session has ended`} conceals>
      <Form onSubmit={() => submit({ email, password })} failure={failure}>
        <p className="muted">
          <Trans>Sign in again to carry on. What you typed is still here.</Trans>
        </p>
        <FailureNotice error={failure} besides={["password"]} />
        <TextField label={t`Email`} type="email" autoComplete="username" isReadOnly value={email} />
        <TextField
          label={t`Password`}
          type="password"
          autoComplete="current-password"
          takesFocus
          isRequired
          value={password}
          onChange={setPassword}
          error={at("password")}
        />
        <DialogActions>
          <Button onPress={() => location.assign("/sign-in")}>
            <Trans>Use another account</Trans>
          </Button>
          <Button type="submit" variant="primary" isPending={isPending}>
            <Trans>Sign in</Trans>
          </Button>
        </DialogActions>
      </Form>
    </Dialog>
  );
}
