import { useLingui } from "@lingui/react/macro";
import { useQuery } from "@tanstack/react-query";
import { Link } from "@tanstack/react-router";
import { Mail, UserRound, UserRoundX } from "lucide-react";
import type { ReactNode } from "react";
import type { User } from "../../../../domain/wire/access.ts";
import { useAdminLocale } from "../../../i18n/use-admin-locale.ts";
import { Badge } from "../../../ui/badge.tsx";
import { AccessLine } from "../access-line.tsx";
import { rolesQuery } from "../queries.ts";
import { useRoleWords } from "../roles/use-role-words.ts";

export function UserList({ users }: { users: readonly User[] }): ReactNode {
  const { t } = useLingui();
  const words = useRoleWords();
  const roles = useQuery(rolesQuery).data ?? [];
  const { compare } = new Intl.Collator(useAdminLocale().locale);

  function line({ id, name, email, roleIds, disabled, invited }: User): ReactNode {
    return (
      <li key={id}>
        <Link className="boxed-line" to="/settings/users/$id" params={{ id }}>
          <AccessLine
            icon={disabled ? UserRoundX : invited ? Mail : UserRound}
            name={<bdi>{name}</bdi>}
            details={[
              <bdi key="email">{email}</bdi>,
              disabled && t({ message: "Disabled", context: "user", comment: "A user who may not sign in" }),
              invited && t({ message: "Invited", comment: "A user who has not chosen a password yet" }),
            ]}
          >
            {roles.map((role) => roleIds.includes(role.id) && <Badge key={role.id}>{words.name(role)}</Badge>)}
          </AccessLine>
        </Link>
      </li>
    );
  }

  return <ul className="boxed-list">{users.toSorted((a, b) => compare(a.name, b.name)).map(line)}</ul>;
}
