import { useLingui } from "@lingui/react/macro";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useAccount } from "../../api/use-workspace.ts";
import { Section } from "../../ui/section.tsx";
import { KeyList } from "../access/keys/key-list.tsx";
import { NewKeyButton } from "../access/keys/new-key-button.tsx";
import { Loaded } from "../access/loaded.tsx";
import { keysQuery } from "../access/queries.ts";

export function KeysSection(): ReactNode {
  const { t } = useLingui();
  const { id } = useAccount();
  // An admin is sent everyone's.
  const own = useQuery({ ...keysQuery, select: (keys) => keys.filter(({ userId }) => userId === id) });
  return (
    <Section
      title={t`API keys`}
      description={t`Create a key to let a program use the API on your behalf.`}
      actions={<NewKeyButton />}
    >
      <Loaded query={own}>{(keys) => keys.length > 0 && <KeyList keys={keys} />}</Loaded>
    </Section>
  );
}
