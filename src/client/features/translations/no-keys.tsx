import { Trans, useLingui } from "@lingui/react/macro";
import { CircleCheck, Languages, SearchX } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "../../ui/button.tsx";
import { EmptyState } from "../../ui/empty-state.tsx";
import type { TranslationsView } from "./translations-view.ts";

export function NoKeys({ sourceLocale }: { sourceLocale: string }): ReactNode {
  const { t } = useLingui();
  const address = `/api/i18n/${sourceLocale}`;
  return (
    <EmptyState icon={Languages} title={t`No texts yet`}>
      <Trans>
        Keep the texts of your own apps here: add a key, or import a file. Anyone can then read them at{" "}
        <code dir="ltr">{address}</code>.
      </Trans>
    </EmptyState>
  );
}

export function NoMatches({ view, onClear }: { view: TranslationsView; onClear: () => void }): ReactNode {
  const { t } = useLingui();
  const allClear = {
    missing: t`Nothing is missing`,
    outdated: t`Nothing is outdated`,
    warnings: t`Every placeholder matches`,
  };
  const done = !view.q && view.status && allClear[view.status];
  const clear = (
    <Button onPress={onClear}>
      <Trans context="translations">Show all keys</Trans>
    </Button>
  );
  return <EmptyState icon={done ? CircleCheck : SearchX} title={done || t`No texts match`} actions={clear} />;
}
