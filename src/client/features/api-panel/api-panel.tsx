import { Trans, useLingui } from "@lingui/react/macro";
import { KeyRound } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { CollectionView } from "../../../domain/wire/collections.ts";
import { useAccount, useCollections } from "../../api/use-workspace.ts";
import { useAdminLocale } from "../../i18n/use-admin-locale.ts";
import { ButtonLink } from "../../ui/button-link.tsx";
import { Button } from "../../ui/button.tsx";
import { Dialog, DialogActions } from "../../ui/dialog.tsx";
import { Notice } from "../../ui/notice.tsx";
import { SegmentedControl } from "../../ui/segmented-control.tsx";
import "./api-panel.css";
import { Example } from "./example.tsx";
import { examplesFor, KEY_VARIABLE, type ViewQuery } from "./examples.ts";

type Api = "graphql" | "rest" | "feed";

interface ApiPanelProps {
  collection: CollectionView;
  query: ViewQuery;
  onClose: () => void;
}

export function ApiPanel({ collection, query, onClose }: ApiPanelProps): ReactNode {
  const { t } = useLingui();
  const { admin } = useAccount();
  const [api, setApi] = useState<Api>("graphql");
  const { locale } = useAdminLocale();
  // The list reads localized fields in the user's language, and a filter may reach those of any collection.
  const isLocalized = useCollections().some(({ fields }) => fields.some(({ localized }) => localized));
  const examples = examplesFor(collection, isLocalized ? { ...query, locale } : query, location.origin);
  const inTerminal = t`In a terminal`;
  const variable = <code translate="no">{KEY_VARIABLE}</code>;

  return (
    <Dialog title={t`Use this view in a program`} onClose={onClose}>
      <p className="api-introduction muted">
        <Trans>
          These examples ask for the rows that you see now. To run one in a terminal, first set {variable} to an API
          key.
        </Trans>
      </p>
      <SegmentedControl<Api>
        label={t`API`}
        options={[
          { id: "graphql", label: t`GraphQL` },
          { id: "rest", label: t({ message: "REST", comment: "The kind of API" }) },
          { id: "feed", label: t({ message: "Change feed", comment: "Noun: the stream of changes to rows" }) },
        ]}
        value={api}
        onChange={setApi}
      />
      {api === "graphql" && (
        <>
          <Example title={t`GraphQL query`} code={examples.query} isGraphql />
          <Example title={inTerminal} code={examples.queryCommand} />
        </>
      )}
      {api === "rest" && <Example title={inTerminal} code={examples.restCommand} />}
      {api === "feed" && (
        <>
          {query.q && (
            <Notice tone="warning">
              <Trans>The feed follows the filter, but not the search.</Trans>
            </Notice>
          )}
          <Example title={inTerminal} code={examples.feedCommand} />
          <Example title={t`GraphQL subscription`} code={examples.subscription} isGraphql />
        </>
      )}
      <DialogActions>
        {admin && (
          <ButtonLink to="/settings/api-keys" variant="quiet" icon={KeyRound}>
            <Trans>API keys</Trans>
          </ButtonLink>
        )}
        <Button onPress={onClose}>
          <Trans>Close</Trans>
        </Button>
      </DialogActions>
    </Dialog>
  );
}
