import { Trans, useLingui } from "@lingui/react/macro";
import { useSearch } from "@tanstack/react-router";
import type { ReactNode } from "react";
import { Button } from "../../ui/button.tsx";
import { Form } from "../../ui/form.tsx";
import { Notice } from "../../ui/notice.tsx";
import { TextField } from "../../ui/text-field.tsx";
import { FailureNotice } from "../failures/failure-notice.tsx";
import { useFailureText } from "../failures/use-failure-text.ts";
import { LanguageSelect } from "../locale-pickers/language-select.tsx";
import { TimeZoneSelect } from "../locale-pickers/time-zone-select.tsx";
import { AuthPage } from "./auth-page.tsx";
import { NewPasswordField } from "./new-password-field.tsx";
import { useSetup } from "./use-setup.ts";

export function SetupScreen(): ReactNode {
  const { t } = useLingui();
  const { token } = useSearch({ from: "/setup" });
  return (
    <AuthPage title={t`Set up Dragoman`} description={t`The first account administers this workspace.`}>
      {token ? (
        <SetupForm token={token} />
      ) : (
        <Notice>
          <Trans>To create it, open the set-up link that Dragoman printed in the terminal when it started.</Trans>
        </Notice>
      )}
    </AuthPage>
  );
}

function SetupForm({ token }: { token: string }): ReactNode {
  const { t } = useLingui();
  const { answers, change, submit, isPending, failure } = useSetup(token);
  const { at } = useFailureText(failure);

  function input(name: keyof typeof answers): { value: string; onChange: (value: string) => void; error?: string } {
    return { value: answers[name], onChange: (value) => change({ [name]: value }), error: at(name) };
  }

  return (
    <Form onSubmit={submit} failure={failure}>
      <FailureNotice error={failure} besides={Object.keys(answers)} />
      <TextField label={t`Your name`} name="name" autoComplete="name" takesFocus isRequired {...input("name")} />
      <TextField label={t`Email`} type="email" name="email" autoComplete="username" isRequired {...input("email")} />
      <NewPasswordField label={t`Password`} {...input("password")} />
      <LanguageSelect label={t`Language`} {...input("locale")} />
      <TimeZoneSelect label={t`Time zone`} {...input("timezone")} />
      <Button type="submit" variant="primary" isPending={isPending}>
        <Trans>Create account</Trans>
      </Button>
    </Form>
  );
}
