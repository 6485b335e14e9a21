import { useLingui } from "@lingui/react/macro";
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import type { User } from "../../../../domain/wire/access.ts";
import { rest } from "../../../api/rest.ts";
import { TextField } from "../../../ui/text-field.tsx";
import { showToast } from "../../../ui/toasts.tsx";
import { requireFilled } from "../../failures/require-filled.ts";
import { useFailureText } from "../../failures/use-failure-text.ts";
import { FormDialog } from "../change-dialogs.tsx";
import { CheckboxList } from "../checkbox-list.tsx";
import { Loaded } from "../loaded.tsx";
import { rolesQuery } from "../queries.ts";
import { isImplicit, useRoleWords } from "../roles/use-role-words.ts";
import { useAccessChange } from "../use-access-change.ts";
import { LinkDialog } from "./link-dialog.tsx";

/** Edits a user or, without one, invites someone. */
export function UserDialog({ user, onClose }: { user?: User; onClose: () => void }): ReactNode {
  const { t } = useLingui();
  const words = useRoleWords();
  const roles = useQuery(rolesQuery);
  // Only what was touched is sent, so that fixing a name cannot undo another admin's change of roles.
  const [edits, setEdits] = useState<Partial<Pick<User, "name" | "email" | "roleIds">>>({});
  const { name = "", email = "", roleIds = [] } = { ...user, ...edits };
  const [inviteUrl, setInviteUrl] = useState<string>();

  const change = useAccessChange(
    () => {
      requireFilled({ name: name.trim(), email: email.trim() });
      return rest<{ inviteUrl?: string }>(user ? "PATCH" : "POST", user ? `/users/${user.id}` : "/users", edits);
    },
    (saved) => {
      if (!user) return setInviteUrl(saved.inviteUrl);
      showToast(t`Changes saved`);
      onClose();
    },
  );
  const { at } = useFailureText(change.failure);

  if (inviteUrl) return <LinkDialog name={name} url={inviteUrl} onClose={onClose} />;
  return (
    <FormDialog
      title={user ? t`Edit user` : t`Invite user`}
      label={user ? t`Save` : t`Create invitation link`}
      inputs={["name", "email"]}
      {...{ change, onClose }}
    >
      <TextField
        label={t({ message: "Name", context: "of a person" })}
        takesFocus
        isRequired
        value={name}
        onChange={(name) => setEdits({ ...edits, name })}
        error={at("name")}
      />
      <TextField
        label={t`Email`}
        type="email"
        isRequired
        value={email}
        onChange={(email) => setEdits({ ...edits, email })}
        error={at("email")}
      />
      <Loaded query={roles}>
        {(all) => (
          <CheckboxList
            label={t({ message: "Roles", comment: "Sets of permissions that users hold" })}
            description={t`Without a role, a user may do only what is allowed to everyone who is signed in.`}
            options={all.filter((role) => !isImplicit(role)).map((role) => ({ id: role.id, label: words.name(role) }))}
            value={roleIds}
            onChange={(roleIds) => setEdits({ ...edits, roleIds })}
          />
        )}
      </Loaded>
    </FormDialog>
  );
}
