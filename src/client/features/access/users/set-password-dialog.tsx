import { useLingui } from "@lingui/react/macro";
import { type ReactNode, useState } from "react";
import type { User } from "../../../../domain/wire/access.ts";
import { rest } from "../../../api/rest.ts";
import { showToast } from "../../../ui/toasts.tsx";
import { NewPasswordField } from "../../auth/new-password-field.tsx";
import { useFailureText } from "../../failures/use-failure-text.ts";
import { FormDialog } from "../change-dialogs.tsx";
import { useAccessChange } from "../use-access-change.ts";

export function SetPasswordDialog({ user: { id, name }, onClose }: { user: User; onClose: () => void }): ReactNode {
  const { t } = useLingui();
  const [password, setPassword] = useState("");
  const change = useAccessChange(
    () => rest("PATCH", `/users/${id}`, { password }),
    () => {
      showToast(t`Password changed`);
      onClose();
    },
  );
  const { at } = useFailureText(change.failure);
  return (
    <FormDialog
      title={t`Set a password for ${name}`}
      label={t`Set password`}
      inputs={["password"]}
      {...{ change, onClose }}
    >
      <p className="muted">{t`This signs the user out everywhere.`}</p>
      <NewPasswordField
        label={t`New password`}
        takesFocus
        value={password}
        onChange={setPassword}
        error={at("password")}
      />
    </FormDialog>
  );
}
