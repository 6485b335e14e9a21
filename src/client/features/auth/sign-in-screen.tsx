import { Trans, useLingui } from "@lingui/react/macro";
import { useNavigate, useSearch } from "@tanstack/react-router";
import { type ReactNode, useState } from "react";
import { Button } from "../../ui/button.tsx";
import { Form } from "../../ui/form.tsx";
import { TextField } from "../../ui/text-field.tsx";
import { FailureNotice } from "../failures/failure-notice.tsx";
import { useFailureText } from "../failures/use-failure-text.ts";
import { AuthPage } from "./auth-page.tsx";
import { useSignIn } from "./use-sign-in.ts";

export function SignInScreen(): ReactNode {
  const { t } = useLingui();
  const navigate = useNavigate();
  const { next = "/" } = useSearch({ from: "/sign-in" });
  const [email, setEmail] = useState("");
  const [password, setPassword] = useState("");
  const { submit, isPending, failure } = useSignIn(() => navigate({ href: next, replace: true }));
  const { at } = useFailureText(failure);

  return (
    <AuthPage title={t({ message: "Sign in", context: "heading" })}>
      <Form onSubmit={() => submit({ email, password })} failure={failure}>
        <FailureNotice error={failure} besides={["email", "password"]} />
        <TextField
          label={t`Email`}
          type="email"
          name="email"
          autoComplete="username"
          takesFocus
          isRequired
          value={email}
          onChange={setEmail}
          error={at("email")}
        />
        <TextField
          label={t`Password`}
          type="password"
          name="password"
          autoComplete="current-password"
          isRequired
          value={password}
          onChange={setPassword}
          error={at("password")}
        />
        <Button type="submit" variant="primary" isPending={isPending}>
          <Trans>Sign in</Trans>
        </Button>
      </Form>
    </AuthPage>
  );
}
