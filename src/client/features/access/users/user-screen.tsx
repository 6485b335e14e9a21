import { Trans, useLingui } from "@lingui/react/macro";
import { useQuery } from "@tanstack/react-query";
import { useParams } from "@tanstack/react-router";
import type { ReactNode } from "react";
import type { User, UserAccess } from "../../../../domain/wire/access.ts";
import { rest } from "../../../api/rest.ts";
import { ButtonLink } from "../../../ui/button-link.tsx";
import { Button } from "../../../ui/button.tsx";
import { Notice } from "../../../ui/notice.tsx";
import { Page } from "../../../ui/page.tsx";
import { Section } from "../../../ui/section.tsx";
import { FailureNotice } from "../../failures/failure-notice.tsx";
import { NotFound } from "../../failures/not-found.tsx";
import { Loaded } from "../loaded.tsx";
import { userAccessQuery, usersQuery } from "../queries.ts";
import { AccessMatrix } from "../roles/access-matrix.tsx";
import { RulesDialog } from "../roles/rules-dialog.tsx";
import { useRoleWords } from "../roles/use-role-words.ts";
import { SessionsSection } from "../sessions/sessions-section.tsx";
import { useAccessChange } from "../use-access-change.ts";
import { UserActions } from "./user-actions.tsx";

export function UserScreen(): ReactNode {
  const { id } = useParams({ from: "/signed-in/settings/users/$id" });
  return (
    <Loaded query={useQuery(usersQuery)}>
      {(users) => {
        const user = users.find((each) => each.id === id);
        return user ? <UserPage key={id} user={user} /> : <NotFound />;
      }}
    </Loaded>
  );
}

function UserPage({ user }: { user: User }): ReactNode {
  const { t } = useLingui();
  const access = useQuery(userAccessQuery(user.id));
  const enabling = useAccessChange(() => rest("PATCH", `/users/${user.id}`, { disabled: false }));
  const enable = (
    <Button onPress={enabling.submit} isPending={enabling.isPending}>
      <Trans>Enable user</Trans>
    </Button>
  );
  return (
    <Page title={user.name} description={<bdi>{user.email}</bdi>} actions={<UserActions user={user} />}>
      <FailureNotice error={enabling.failure} />
      {user.disabled && (
        <Notice tone="warning" action={enable}>
          <Trans>This user is disabled, and can neither sign in nor use an API key.</Trans>
        </Notice>
      )}
      {user.invited && !user.disabled && <Notice>{t`This user has not chosen a password yet.`}</Notice>}
      <Section
        title={t`What this user may do`}
        description={user.admin ? undefined : t`These roles apply. Choose a cell to see the rules behind it.`}
      >
        <Loaded query={access}>{(data) => <Explanation {...data} />}</Loaded>
      </Section>
      <SessionsSection path={`/users/${user.id}/sessions`} />
    </Page>
  );
}

function Explanation({ roles, rules }: UserAccess): ReactNode {
  const words = useRoleWords();
  const adminRole = roles.find(({ admin }) => admin);
  return (
    <>
      <div className="cluster">
        {roles.map((role) => (
          <ButtonLink key={role.id} to="/settings/roles/$id" params={{ id: role.id }}>
            <bdi className="truncate">{words.name(role)}</bdi>
          </ButtonLink>
        ))}
      </div>
      {adminRole ? (
        <p>{words.explanation(adminRole)}</p>
      ) : (
        <AccessMatrix rules={rules}>{(cell) => <RulesDialog {...cell} roles={roles} />}</AccessMatrix>
      )}
    </>
  );
}
