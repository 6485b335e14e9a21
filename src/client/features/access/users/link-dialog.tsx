import { Trans, useLingui } from "@lingui/react/macro";
import type { ReactNode } from "react";
import { SecretDialog } from "../../../ui/secret-dialog.tsx";

export function LinkDialog({ name, url, onClose }: { name: string; url: string; onClose: () => void }): ReactNode {
  const { t } = useLingui();
  return (
    <SecretDialog title={t`Send this link to ${name}`} secret={url} onClose={onClose}>
      <Trans>
        Whoever opens it can choose the account’s password. It works once, within seven days, and is shown only now.
      </Trans>
    </SecretDialog>
  );
}
