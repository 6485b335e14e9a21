import { Trans, useLingui } from "@lingui/react/macro";
import { useQuery } from "@tanstack/react-query";
import { UserRoundPlus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { foldText } from "../../../../domain/fold-text.ts";
import type { User } from "../../../../domain/wire/access.ts";
import { Button } from "../../../ui/button.tsx";
import { Page } from "../../../ui/page.tsx";
import { SearchInput } from "../../../ui/search-input.tsx";
import { Loaded } from "../loaded.tsx";
import { usersQuery } from "../queries.ts";
import { UserDialog } from "./user-dialog.tsx";
import { UserList } from "./user-list.tsx";

export function UsersScreen(): ReactNode {
  const { t } = useLingui();
  const users = useQuery(usersQuery);
  const [search, setSearch] = useState("");
  const [isInviting, setInviting] = useState(false);

  function list(all: User[]): ReactNode {
    const found = all.filter(({ name, email }) => foldText(`${name} ${email}`).includes(foldText(search.trim())));
    return found.length > 0 ? <UserList users={found} /> : <output className="muted">{t`Nothing matches.`}</output>;
  }

  return (
    <Page
      title={t`Users`}
      description={t`The people who can sign in to this workspace.`}
      actions={
        <Button variant="primary" icon={UserRoundPlus} onPress={() => setInviting(true)}>
          <Trans>Invite user</Trans>
        </Button>
      }
    >
      <SearchInput label={t`Search users`} value={search} onChange={setSearch} />
      <Loaded query={users}>{list}</Loaded>
      {isInviting && <UserDialog onClose={() => setInviting(false)} />}
    </Page>
  );
}
