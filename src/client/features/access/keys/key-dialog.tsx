import { Trans, useLingui } from "@lingui/react/macro";
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, Suspense, useState } from "react";
import { invalid } from "../../../../domain/errors/failure.ts";
import type { ApiKey } from "../../../../domain/wire/access.ts";
import { rest } from "../../../api/rest.ts";
import { Loading } from "../../../ui/loading.tsx";
import { Select } from "../../../ui/select.tsx";
import { TextField } from "../../../ui/text-field.tsx";
import { requireFilled } from "../../failures/require-filled.ts";
import { useFailureText } from "../../failures/use-failure-text.ts";
import { FieldEditor } from "../../field-types/field-editor.tsx";
import type { Entry } from "../../field-types/field-presenter.ts";
import { FormDialog } from "../change-dialogs.tsx";
import { rolesQuery } from "../queries.ts";
import { useRoleWords } from "../roles/use-role-words.ts";
import { SecretDialog } from "../../../ui/secret-dialog.tsx";
import { useAccessChange } from "../use-access-change.ts";

const NO_ROLE = "none";

/** Edits a key or, without one, makes one and shows its secret. */
export function KeyDialog({ apiKey, onClose }: { apiKey?: ApiKey; onClose: () => void }): ReactNode {
  const { t } = useLingui();
  const words = useRoleWords();
  const roles = useQuery(rolesQuery).data ?? [];
  const [name, setName] = useState(apiKey?.name ?? "");
  // Both stay undefined, and are not sent, until they are touched: an expired key can still be renamed.
  const [roleId, setRoleId] = useState<string>();
  const [expiry, setExpiry] = useState<Entry>();
  const [secret, setSecret] = useState<string>();

  const change = useAccessChange(
    () => {
      requireFilled({ name: name.trim() });
      if (expiry?.problem) throw invalid({ ...expiry.problem, field: "expiresAt" });
      const body = { name, roleId: roleId === NO_ROLE ? null : roleId, expiresAt: expiry?.value };
      return rest<{ secret?: string }>(
        apiKey ? "PATCH" : "POST",
        apiKey ? `/api-keys/${apiKey.id}` : "/api-keys",
        body,
      );
    },
    (saved) => (apiKey ? onClose() : setSecret(saved.secret)),
  );
  const { at } = useFailureText(change.failure);

  if (secret) {
    return (
      <SecretDialog title={t`Copy your API key`} secret={secret} onClose={onClose}>
        <Trans>It is shown only now. Keep it as safe as a password.</Trans>
      </SecretDialog>
    );
  }
  return (
    <FormDialog
      title={apiKey ? t`Edit API key` : t`New API key`}
      label={apiKey ? t`Save` : t`Create key`}
      inputs={["name", "roleId", "expiresAt"]}
      {...{ change, onClose }}
    >
      <TextField label={t`Name`} takesFocus isRequired value={name} onChange={setName} error={at("name")} />
      <Select
        label={t({ message: "Role", comment: "A set of permissions" })}
        description={t`With a role, the key may do only what that role allows.`}
        options={[
          { id: NO_ROLE, label: t`Same access as its user` },
          ...roles.map((role) => ({ id: role.id, label: words.name(role) })),
        ]}
        value={roleId ?? apiKey?.roleId ?? NO_ROLE}
        onChange={setRoleId}
        error={at("roleId")}
      />
      <Suspense fallback={<Loading />}>
        <FieldEditor
          label={t({ message: "Expires", comment: "Label of the date on which an API key stops working" })}
          description={t`Leave this empty for a key that never expires.`}
          field={{ name: "expiresAt", type: "timestamp" }}
          entry={expiry ?? { value: apiKey?.expiresAt ?? null }}
          onChange={setExpiry}
          error={at("expiresAt")}
        />
      </Suspense>
    </FormDialog>
  );
}
