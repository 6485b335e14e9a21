import { Plural, Trans, useLingui } from "@lingui/react/macro";
import { useQuery } from "@tanstack/react-query";
import { useNavigate, useParams } from "@tanstack/react-router";
import { Pencil, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { PUBLIC_ROLE, type Role } from "../../../../domain/wire/access.ts";
import { rest } from "../../../api/rest.ts";
import { Button } from "../../../ui/button.tsx";
import { Page } from "../../../ui/page.tsx";
import { Section } from "../../../ui/section.tsx";
import { showToast } from "../../../ui/toasts.tsx";
import { NotFound } from "../../failures/not-found.tsx";
import { ConfirmChange } from "../change-dialogs.tsx";
import { Loaded } from "../loaded.tsx";
import { keysQuery, rolesQuery, rulesQuery, usersQuery } from "../queries.ts";
import { UserList } from "../users/user-list.tsx";
import { AccessMatrix } from "./access-matrix.tsx";
import { RoleDialog } from "./role-dialog.tsx";
import { RulesDialog } from "./rules-dialog.tsx";
import { isImplicit, useRoleWords } from "./use-role-words.ts";

export function RoleScreen(): ReactNode {
  const { id } = useParams({ from: "/signed-in/settings/roles/$id" });
  return (
    <Loaded query={useQuery(rolesQuery)}>
      {(roles) => {
        const role = roles.find((each) => each.id === id);
        return role ? <RolePage key={id} role={role} roles={roles} /> : <NotFound />;
      }}
    </Loaded>
  );
}

function RolePage({ role, roles }: { role: Role; roles: Role[] }): ReactNode {
  const { t } = useLingui();
  const words = useRoleWords();
  const rules = useQuery(rulesQuery);
  const holders = useQuery(usersQuery).data?.filter(({ roleIds }) => roleIds.includes(role.id));
  const [dialog, setDialog] = useState<"edit" | "delete">();
  const close = (): void => setDialog(undefined);
  const alsoHeld = role.id === PUBLIC_ROLE ? [] : roles.filter(isImplicit);
  const held = [role, ...alsoHeld].map(({ id }) => id);
  const actions = (
    <>
      <Button icon={Pencil} onPress={() => setDialog("edit")}>
        <Trans>Edit role</Trans>
      </Button>
      <Button icon={Trash2} onPress={() => setDialog("delete")}>
        <Trans>Delete role</Trans>
      </Button>
    </>
  );
  return (
    <Page title={words.name(role)} description={words.explanation(role)} actions={!role.builtIn && actions}>
      {!role.admin && (
        <Section title={t`Permissions`} description={t`Choose a cell to see or change its rules.`}>
          <Loaded query={rules}>
            {(all) => (
              <AccessMatrix rules={all.filter(({ roleId }) => held.includes(roleId))} ownRoleId={role.id}>
                {(cell) => <RulesDialog {...cell} role={role} roles={roles} />}
              </AccessMatrix>
            )}
          </Loaded>
        </Section>
      )}
      {holders && !isImplicit(role) && (
        <Section
          title={t`Users`}
          description={holders.length === 0 ? t`Nobody has this role yet. Give it to someone under Users.` : undefined}
        >
          {holders.length > 0 && <UserList users={holders} />}
        </Section>
      )}
      {dialog === "edit" && <RoleDialog role={role} onSaved={close} onClose={close} />}
      {dialog === "delete" && <DeleteRole role={role} userCount={holders?.length ?? 0} onClose={close} />}
    </Page>
  );
}

function DeleteRole({
  role: { id, name },
  userCount,
  onClose,
}: {
  role: Role;
  userCount: number;
  onClose: () => void;
}): ReactNode {
  const { t } = useLingui();
  const navigate = useNavigate();
  const keyCount = useQuery(keysQuery).data?.filter(({ roleId }) => roleId === id).length ?? 0;

  async function send(): Promise<void> {
    await rest("DELETE", `/roles/${id}`);
    await navigate({ to: "/settings/roles" });
    showToast(t`Role deleted`);
  }

  return (
    <ConfirmChange title={t`Delete the role ${name}?`} label={t`Delete role`} {...{ send, onClose }}>
      <Trans>Its rules are deleted with it.</Trans>{" "}
      {userCount > 0 && <Plural value={userCount} one="# user loses this role." other="# users lose this role." />}{" "}
      {keyCount > 0 && <Plural value={keyCount} one="# API key is revoked." other="# API keys are revoked." />}
    </ConfirmChange>
  );
}
