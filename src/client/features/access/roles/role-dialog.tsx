import { useLingui } from "@lingui/react/macro";
import { type ReactNode, useState } from "react";
import type { Role } from "../../../../domain/wire/access.ts";
import { rest } from "../../../api/rest.ts";
import { Checkbox } from "../../../ui/checkbox.tsx";
import { TextField } from "../../../ui/text-field.tsx";
import { requireFilled } from "../../failures/require-filled.ts";
import { useFailureText } from "../../failures/use-failure-text.ts";
import { FormDialog } from "../change-dialogs.tsx";
import { useAccessChange } from "../use-access-change.ts";

interface RoleDialogProps {
  /** Absent for a new one. */
  role?: Role;
  onSaved: (role: Role) => void;
  onClose: () => void;
}

export function RoleDialog({ role, onSaved, onClose }: RoleDialogProps): ReactNode {
  const { t } = useLingui();
  const [name, setName] = useState(role?.name ?? "");
  const [admin, setAdmin] = useState(role?.admin ?? false);
  const change = useAccessChange(() => {
    requireFilled({ name: name.trim() });
    return rest<Role>(role ? "PATCH" : "POST", role ? `/roles/${role.id}` : "/roles", { name, admin });
  }, onSaved);
  const { at } = useFailureText(change.failure);
  return (
    <FormDialog
      title={role ? t`Edit role` : t`New role`}
      label={role ? t`Save` : t`Create role`}
      inputs={["name"]}
      {...{ change, onClose }}
    >
      <TextField label={t`Name`} takesFocus isRequired value={name} onChange={setName} error={at("name")} />
      <Checkbox
        label={t`Full administrator access`}
        description={t`May do everything, including changing settings, users and roles.`}
        value={admin}
        onChange={setAdmin}
      />
    </FormDialog>
  );
}
