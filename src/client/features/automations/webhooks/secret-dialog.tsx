import { Trans, useLingui } from "@lingui/react/macro";
import type { ReactNode } from "react";
import { Button } from "../../../ui/button.tsx";
import { CopyButton } from "../../../ui/copy-button.tsx";
import { Dialog, DialogActions } from "../../../ui/dialog.tsx";
import { TextField } from "../../../ui/text-field.tsx";

export function SecretDialog({ secret, onClose }: { secret: string; onClose: () => void }): ReactNode {
  const { t } = useLingui();
  return (
    <Dialog title={t`Copy the signing secret`} onClose={onClose}>
      <p>
        <Trans>The receiver needs it to check that a request comes from here. It is shown only now.</Trans>
      </p>
      <TextField label={t`Signing secret`} code isReadOnly value={secret} />
      <DialogActions>
        <CopyButton text={secret} />
        <Button variant="primary" onPress={onClose}>
          <Trans>Done</Trans>
        </Button>
      </DialogActions>
    </Dialog>
  );
}
