import { Trans, useLingui } from "@lingui/react/macro";
import { useMutation, useQuery } from "@tanstack/react-query";
import { useSearch } from "@tanstack/react-router";
import { type ReactNode, useState } from "react";
import { rest } from "../../api/rest.ts";
import { ButtonLink } from "../../ui/button-link.tsx";
import { Button } from "../../ui/button.tsx";
import { Form } from "../../ui/form.tsx";
import { TextField } from "../../ui/text-field.tsx";
import { Loaded } from "../access/loaded.tsx";
import { FailureNotice } from "../failures/failure-notice.tsx";
import { requireFilled } from "../failures/require-filled.ts";
import { problemsOf, useFailureText } from "../failures/use-failure-text.ts";
import { AuthPage } from "./auth-page.tsx";
import { NewPasswordField } from "./new-password-field.tsx";

interface Invitee {
  name: string;
  email: string;
}

/** Where an invitation or a reset link leads. */
export function InviteScreen(): ReactNode {
  const { t } = useLingui();
  const { token = "" } = useSearch({ from: "/invite" });
  const path = `/invites/${encodeURIComponent(token)}`;
  const invitee = useQuery({ queryKey: [path], queryFn: () => rest<Invitee>("GET", path), enabled: token !== "" });

  if (!token || problemsOf(invitee.error).some(({ reason }) => reason === "invalid_link")) {
    return (
      <AuthPage
        title={t`This link no longer works`}
        description={t`It has expired or was already used. Ask an administrator for a new one.`}
      >
        <ButtonLink to="/sign-in">
          <Trans>Sign in</Trans>
        </ButtonLink>
      </AuthPage>
    );
  }
  return (
    <AuthPage title={t`Choose your password`}>
      <Loaded query={invitee}>{(data) => <InviteForm path={path} invitee={data} />}</Loaded>
    </AuthPage>
  );
}

function InviteForm({ path, invitee }: { path: string; invitee: Invitee }): ReactNode {
  const { t } = useLingui();
  const [name, setName] = useState(invitee.name);
  const [password, setPassword] = useState("");
  const { mutate, isPending, isSuccess, error } = useMutation({
    async mutationFn() {
      const body = { name: name.trim(), password };
      requireFilled(body);
      await rest("POST", path, body);
      // A new page: someone else may have been signed in here, and the caches are theirs.
      location.replace("/");
    },
  });
  const { at } = useFailureText(error);
  return (
    <Form onSubmit={mutate} failure={error}>
      <FailureNotice error={error} besides={["name", "password"]} />
      <TextField label={t`Email`} type="email" autoComplete="username" isReadOnly value={invitee.email} />
      <TextField
        label={t`Your name`}
        autoComplete="name"
        isRequired
        value={name}
        onChange={setName}
        error={at("name")}
      />
      <NewPasswordField
        label={t`New password`}
        takesFocus
        value={password}
        onChange={setPassword}
        error={at("password")}
      />
      <Button type="submit" variant="primary" isPending={isPending || isSuccess}>
        <Trans>Save and sign in</Trans>
      </Button>
    </Form>
  );
}
