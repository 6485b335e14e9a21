import { Trans, useLingui } from "@lingui/react/macro";
import { useQuery } from "@tanstack/react-query";
import { KeyRound, Pencil, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { ApiKey, User } from "../../../../domain/wire/access.ts";
import { rest } from "../../../api/rest.ts";
import { useFormats } from "../../../i18n/use-formats.ts";
import { ActionMenu } from "../../../ui/action-menu.tsx";
import { Badge } from "../../../ui/badge.tsx";
import { AccessLine } from "../access-line.tsx";
import { ConfirmChange } from "../change-dialogs.tsx";
import { rolesQuery } from "../queries.ts";
import { useRoleWords } from "../roles/use-role-words.ts";
import { KeyDialog } from "./key-dialog.tsx";

/** With `users`, each key names its owner. */
export function KeyList({ keys, users }: { keys: readonly ApiKey[]; users?: readonly User[] | undefined }): ReactNode {
  return (
    <ul className="boxed-list">
      {keys.map((key) => (
        <KeyLine key={key.id} apiKey={key} owner={users?.find(({ id }) => id === key.userId)?.name} />
      ))}
    </ul>
  );
}

function KeyLine({ apiKey, owner }: { apiKey: ApiKey; owner: string | undefined }): ReactNode {
  const { t } = useLingui();
  const { id, name, start, roleId, expiresAt } = apiKey;
  const words = useRoleWords();
  const formats = useFormats();
  const roles = useQuery(rolesQuery).data;
  const role = roles?.find((each) => each.id === roleId);
  const [shownAt] = useState(Date.now);
  const [dialog, setDialog] = useState<"edit" | "revoke">();
  const close = (): void => setDialog(undefined);

  function expiry(): string {
    if (!expiresAt) return t`Never expires`;
    const time = formats.timestamp(expiresAt);
    return Date.parse(expiresAt) > shownAt ? t`Expires: ${time}` : t`Expired: ${time}`;
  }

  return (
    <li className="boxed-line">
      <AccessLine
        icon={KeyRound}
        name={<bdi>{name}</bdi>}
        details={[
          <code key="start" dir="ltr">
            {start}…
          </code>,
          owner && t`Belongs to ${owner}`,
          expiry(),
        ]}
      >
        {role && <Badge>{words.name(role)}</Badge>}
        {roles && roleId && !role && <Badge>{t`Role no longer held`}</Badge>}
        <ActionMenu
          label={t`Actions for ${name}`}
          actions={[
            { label: t`Edit API key`, icon: Pencil, onAction: () => setDialog("edit") },
            { label: t`Revoke key`, icon: Trash2, destructive: true, onAction: () => setDialog("revoke") },
          ]}
        />
      </AccessLine>
      {dialog === "edit" && <KeyDialog apiKey={apiKey} onClose={close} />}
      {dialog === "revoke" && (
        <ConfirmChange
          title={t`Revoke the key ${name}?`}
          label={t`Revoke key`}
          send={() => rest("DELETE", `/api-keys/${id}`)}
          onClose={close}
        >
          <Trans>Programs that use it lose access at once. This can’t be undone.</Trans>
        </ConfirmChange>
      )}
    </li>
  );
}
