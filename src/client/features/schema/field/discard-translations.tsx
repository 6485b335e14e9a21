import { Trans, useLingui } from "@lingui/react/macro";
import type { ReactNode } from "react";
import { useFormats } from "../../../i18n/use-formats.ts";
import { ConfirmDialog } from "../../../ui/confirm-dialog.tsx";
import { problemsOf, useFailureText } from "../../failures/use-failure-text.ts";
import { useContentLocales } from "../../translations/use-content-locales.ts";

export function wouldLoseTranslations(error: unknown): boolean {
  return problemsOf(error)[0]?.reason === "would_lose_translations";
}

interface DiscardTranslationsProps {
  /** The server's refusal, which counts the rows. */
  error: unknown;
  onConfirm: () => void;
  onClose: () => void;
}

export function DiscardTranslations({ error, ...dialog }: DiscardTranslationsProps): ReactNode {
  const { t } = useLingui();
  const language = useFormats().languageName(useContentLocales()[0]);
  return (
    <ConfirmDialog title={t`Delete this field’s translations?`} confirmLabel={t`Delete translations`} {...dialog}>
      <p>{useFailureText(error).besides([])}</p>
      <p>
        <Trans>Only the text in the default language ({language}) will stay. This can’t be undone.</Trans>
      </p>
    </ConfirmDialog>
  );
}
