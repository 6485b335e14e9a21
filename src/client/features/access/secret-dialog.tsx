import { Trans } from "@lingui/react/macro";
import type { ReactNode } from "react";
import { Button } from "../../ui/button.tsx";
import { CopyButton } from "../../ui/copy-button.tsx";
import { Dialog, DialogActions } from "../../ui/dialog.tsx";
import "./access.css";

interface SecretDialogProps {
  title: string;
  secret: string;
  onClose: () => void;
  children: ReactNode;
}

/** Shows a key or a link of which the server keeps only a hash. */
export function SecretDialog({ title, secret, onClose, children }: SecretDialogProps): ReactNode {
  return (
    <Dialog title={title} onClose={onClose}>
      <p>{children}</p>
      <div className="access-secret">
        <code dir="ltr">{secret}</code>
        <CopyButton text={secret} />
      </div>
      <DialogActions>
        <Button variant="primary" onPress={onClose}>
          <Trans>Done</Trans>
        </Button>
      </DialogActions>
    </Dialog>
  );
}
