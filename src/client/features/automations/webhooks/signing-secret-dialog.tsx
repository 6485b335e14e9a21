import { Trans, useLingui } from "@lingui/react/macro";
import type { ReactNode } from "react";
import { SecretDialog } from "../../../ui/secret-dialog.tsx";

export function SigningSecretDialog({ secret, onClose }: { secret: string; onClose: () => void }): ReactNode {
  const { t } = useLingui();
  return (
    <SecretDialog title={t`Copy the signing secret`} secret={secret} onClose={onClose}>
      <Trans>The receiver needs it to check that a request comes from here. It is shown only now.</Trans>
    </SecretDialog>
  );
}
