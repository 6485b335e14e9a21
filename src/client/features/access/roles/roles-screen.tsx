import { Plural, Trans, useLingui } from "@lingui/react/macro";
import { useQuery } from "@tanstack/react-query";
import { Link, useNavigate } from "@tanstack/react-router";
import { Globe, Plus, Shield, ShieldCheck, Users } from "lucide-react";
import { type ReactNode, useState } from "react";
import { PUBLIC_ROLE, type Role } from "../../../../domain/wire/access.ts";
import { Badge } from "../../../ui/badge.tsx";
import { Button } from "../../../ui/button.tsx";
import { Page } from "../../../ui/page.tsx";
import { AccessLine } from "../access-line.tsx";
import { Loaded } from "../loaded.tsx";
import { rolesQuery, rulesQuery, usersQuery } from "../queries.ts";
import { RoleDialog } from "./role-dialog.tsx";
import { isImplicit, useRoleWords } from "./use-role-words.ts";

export function RolesScreen(): ReactNode {
  const { t } = useLingui();
  const navigate = useNavigate();
  const words = useRoleWords();
  const roles = useQuery(rolesQuery);
  const users = useQuery(usersQuery).data;
  const rules = useQuery(rulesQuery).data;
  const [isAdding, setAdding] = useState(false);

  function line(role: Role): ReactNode {
    const userCount = users?.filter(({ roleIds }) => roleIds.includes(role.id)).length ?? 0;
    const ruleCount = rules?.filter(({ roleId }) => roleId === role.id).length ?? 0;
    const everyone = role.id === PUBLIC_ROLE ? Globe : Users;
    return (
      <li key={role.id}>
        <Link className="boxed-line" to="/settings/roles/$id" params={{ id: role.id }}>
          <AccessLine
            icon={isImplicit(role) ? everyone : role.admin ? ShieldCheck : Shield}
            name={<bdi>{words.name(role)}</bdi>}
            details={[words.explanation(role)]}
          >
            {users && !isImplicit(role) && (
              <Badge>
                <Plural value={userCount} one="# user" other="# users" />
              </Badge>
            )}
            {rules && !role.admin && (
              <Badge>
                <Plural value={ruleCount} one="# rule" other="# rules" />
              </Badge>
            )}
          </AccessLine>
        </Link>
      </li>
    );
  }

  return (
    <Page
      title={t({ message: "Roles", comment: "Sets of permissions that users hold" })}
      description={t`Nothing is allowed until a rule of one of a user’s roles allows it.`}
      actions={
        <Button variant="primary" icon={Plus} onPress={() => setAdding(true)}>
          <Trans>New role</Trans>
        </Button>
      }
    >
      <Loaded query={roles}>{(all) => <ul className="boxed-list">{all.map(line)}</ul>}</Loaded>
      {isAdding && (
        <RoleDialog
          onSaved={({ id }) => void navigate({ to: "/settings/roles/$id", params: { id } })}
          onClose={() => setAdding(false)}
        />
      )}
    </Page>
  );
}
