import { useLingui } from "@lingui/react/macro";
import { useQuery } from "@tanstack/react-query";
import { KeyRound } from "lucide-react";
import type { ReactNode } from "react";
import { EmptyState } from "../../../ui/empty-state.tsx";
import { Page } from "../../../ui/page.tsx";
import { Loaded } from "../loaded.tsx";
import { keysQuery, usersQuery } from "../queries.ts";
import { KeyList } from "./key-list.tsx";
import { NewKeyButton } from "./new-key-button.tsx";

export function KeysScreen(): ReactNode {
  const { t } = useLingui();
  const users = useQuery(usersQuery).data;
  return (
    <Page
      title={t`API keys`}
      description={t`The keys of all users. A key never allows more than its user may do.`}
      actions={<NewKeyButton variant="primary" />}
    >
      <Loaded query={useQuery(keysQuery)}>
        {(keys) =>
          keys.length > 0 ? (
            <KeyList keys={keys} users={users} />
          ) : (
            <EmptyState icon={KeyRound} title={t`No API keys yet`}>
              {t`Create a key to let a program use the API on your behalf.`}
            </EmptyState>
          )
        }
      </Loaded>
    </Page>
  );
}
