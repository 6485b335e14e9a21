import { Trans, useLingui } from "@lingui/react/macro";
import { useMutation, useQueryClient } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { accountQuery } from "../../api/queries.ts";
import { rest } from "../../api/rest.ts";
import { useAccount } from "../../api/use-workspace.ts";
import { Button } from "../../ui/button.tsx";
import { Form } from "../../ui/form.tsx";
import { LeaveGuard } from "../../ui/leave-guard.tsx";
import { Section } from "../../ui/section.tsx";
import { TextField } from "../../ui/text-field.tsx";
import { showToast } from "../../ui/toasts.tsx";
import { FailureNotice } from "../failures/failure-notice.tsx";
import { requireFilled } from "../failures/require-filled.ts";
import { useFailureText } from "../failures/use-failure-text.ts";

export function ProfileSection(): ReactNode {
  const { t } = useLingui();
  const queryClient = useQueryClient();
  const account = useAccount();
  const [typed, setTyped] = useState<string>();
  const name = typed ?? account.name;

  const { mutate, isPending, error } = useMutation({
    async mutationFn(sent: string) {
      const body = { name: sent.trim() };
      requireFilled(body);
      await rest("PATCH", "/account", body);
      await queryClient.invalidateQueries(accountQuery);
      setTyped((current) => (current === sent ? undefined : current));
      showToast(t`Changes saved`);
    },
  });
  const { at } = useFailureText(error);

  return (
    <Section title={t`Profile`}>
      <Form onSubmit={() => mutate(name)} failure={error}>
        <FailureNotice error={error} besides={["name"]} />
        <div className="columns">
          <TextField
            label={t`Your name`}
            autoComplete="name"
            isRequired
            value={name}
            onChange={setTyped}
            error={at("name")}
          />
          <TextField label={t`Email`} type="email" isReadOnly value={account.email} />
        </div>
        <div>
          <Button type="submit" isPending={isPending}>
            <Trans>Save</Trans>
          </Button>
        </div>
        <LeaveGuard isDirty={name !== account.name} />
      </Form>
    </Section>
  );
}
