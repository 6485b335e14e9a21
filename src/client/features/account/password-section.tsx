import { Trans, useLingui } from "@lingui/react/macro";
import { type ReactNode, useState } from "react";
import { rest } from "../../api/rest.ts";
import { useAccount } from "../../api/use-workspace.ts";
import { Button } from "../../ui/button.tsx";
import { Form } from "../../ui/form.tsx";
import { Section } from "../../ui/section.tsx";
import { TextField } from "../../ui/text-field.tsx";
import { showToast } from "../../ui/toasts.tsx";
import { useAccessChange } from "../access/use-access-change.ts";
import { NewPasswordField } from "../auth/new-password-field.tsx";
import { FailureNotice } from "../failures/failure-notice.tsx";
import { requireFilled } from "../failures/require-filled.ts";
import { useFailureText } from "../failures/use-failure-text.ts";

const EMPTY = { currentPassword: "", newPassword: "" };

export function PasswordSection(): ReactNode {
  const { t } = useLingui();
  const [typed, setTyped] = useState(EMPTY);
  const { submit, isPending, failure } = useAccessChange(
    () => {
      requireFilled(typed);
      return rest("POST", "/auth/change-password", typed);
    },
    () => {
      setTyped(EMPTY);
      showToast(t`Password changed`);
    },
  );
  const { at } = useFailureText(failure);
  return (
    <Section title={t`Password`} description={t`Changing it signs you out in all other browsers.`}>
      <Form onSubmit={submit} failure={failure}>
        <FailureNotice error={failure} besides={Object.keys(EMPTY)} />
        {/* Tells a password manager which account's entry to update. */}
        <input hidden readOnly autoComplete="username" value={useAccount().email} />
        <div className="columns">
          <TextField
            label={t`Current password`}
            type="password"
            autoComplete="current-password"
            isRequired
            value={typed.currentPassword}
            onChange={(currentPassword) => setTyped({ ...typed, currentPassword })}
            error={at("currentPassword")}
          />
          <NewPasswordField
            label={t`New password`}
            value={typed.newPassword}
            onChange={(newPassword) => setTyped({ ...typed, newPassword })}
            error={at("newPassword")}
          />
        </div>
        <div>
          <Button type="submit" isPending={isPending}>
            <Trans>Change password</Trans>
          </Button>
        </div>
      </Form>
    </Section>
  );
}
