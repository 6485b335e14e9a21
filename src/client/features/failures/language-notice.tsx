import { Trans } from "@lingui/react/macro";
import type { ReactNode } from "react";
import { useFormats } from "../../i18n/use-formats.ts";
import { useLanguageFailure } from "../../i18n/use-language-failure.ts";
import { Button } from "../../ui/button.tsx";
import { Notice } from "../../ui/notice.tsx";

/** Says so while English stands in for translations that did not load. */
export function LanguageNotice(): ReactNode {
  const failure = useLanguageFailure();
  const formats = useFormats();
  if (!failure) return null;
  const language = formats.languageName(failure.language);
  const retry = (
    <Button onPress={() => void failure.retry()}>
      <Trans>Try again</Trans>
    </Button>
  );
  return (
    <Notice tone="warning" action={retry}>
      <Trans>The {language} translation could not be loaded, so English is shown.</Trans>
    </Notice>
  );
}
