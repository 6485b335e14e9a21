import { Trans, useLingui } from "@lingui/react/macro";
import { useMutation } from "@tanstack/react-query";
import { useNavigate } from "@tanstack/react-router";
import { KeyRound, Link2, Pencil, Trash2, UserRoundX } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { User } from "../../../../domain/wire/access.ts";
import { rest } from "../../../api/rest.ts";
import { useAccount } from "../../../api/use-workspace.ts";
import { ActionMenu } from "../../../ui/action-menu.tsx";
import { Button } from "../../../ui/button.tsx";
import { showToast } from "../../../ui/toasts.tsx";
import { useDescribeFailure } from "../../failures/use-failure-text.ts";
import { ConfirmChange } from "../change-dialogs.tsx";
import { LinkDialog } from "./link-dialog.tsx";
import { SetPasswordDialog } from "./set-password-dialog.tsx";
import { UserDialog } from "./user-dialog.tsx";

export function UserActions({ user }: { user: User }): ReactNode {
  const { t } = useLingui();
  const { id, name, invited, disabled } = user;
  const path = `/users/${id}`;
  const navigate = useNavigate();
  const describe = useDescribeFailure();
  const isSelf = useAccount().id === id;
  const [dialog, setDialog] = useState<"edit" | "password" | "disable" | "delete">();
  const close = (): void => setDialog(undefined);
  const link = useMutation({
    mutationFn: () => rest<{ inviteUrl: string }>("POST", `${path}/invite`, {}),
    onError: (error) => showToast(describe(error), "danger"),
  });

  async function remove(): Promise<void> {
    await rest("DELETE", path);
    await navigate({ to: "/settings/users" });
    showToast(t`User deleted`);
  }

  return (
    <>
      <Button icon={Pencil} onPress={() => setDialog("edit")}>
        <Trans>Edit user</Trans>
      </Button>
      <ActionMenu
        label={t`Actions for ${name}`}
        actions={[
          {
            label: invited ? t`New invitation link` : t`New password reset link`,
            icon: Link2,
            onAction: disabled ? undefined : () => link.mutate(),
          },
          {
            label: t`Set password`,
            icon: KeyRound,
            onAction: () => (isSelf ? void navigate({ to: "/account" }) : setDialog("password")),
          },
          { label: t`Disable user`, icon: UserRoundX, onAction: disabled ? undefined : () => setDialog("disable") },
          { label: t`Delete user`, icon: Trash2, destructive: true, onAction: () => setDialog("delete") },
        ]}
      />
      {link.data && <LinkDialog name={name} url={link.data.inviteUrl} onClose={link.reset} />}
      {dialog === "edit" && <UserDialog user={user} onClose={close} />}
      {dialog === "password" && <SetPasswordDialog user={user} onClose={close} />}
      {dialog === "disable" && (
        <ConfirmChange
          title={t`Disable ${name}?`}
          label={t`Disable user`}
          send={() => rest("PATCH", path, { disabled: true })}
          onClose={close}
        >
          <Trans>
            The user is signed out everywhere, and their API keys stop working until you enable the user again.
          </Trans>
        </ConfirmChange>
      )}
      {dialog === "delete" && (
        <ConfirmChange title={t`Delete the user ${name}?`} label={t`Delete user`} send={remove} onClose={close}>
          <Trans>The account and its API keys are deleted for good. The user’s rows stay.</Trans>
        </ConfirmChange>
      )}
    </>
  );
}
