import { Trans, useLingui } from "@lingui/react/macro";
import type { ReactNode } from "react";
import type { TranslationEntry } from "../../../../domain/wire/translations.ts";
import { useFormats } from "../../../i18n/use-formats.ts";
import { Button } from "../../../ui/button.tsx";
import { Notice } from "../../../ui/notice.tsx";
import { problemsOf, useFailureText } from "../../failures/use-failure-text.ts";
import { TRANSLATION_SENTENCES } from "../translation-sentences.ts";
import type { CellDraft, CellDrafts } from "./use-cell-drafts.ts";

interface UnsavedTextsProps {
  drafts: CellDrafts;
  entries: readonly TranslationEntry[];
}

/** Above the grid, because by the time a save fails its author has moved on, perhaps to another filter. */
export function UnsavedTexts({ drafts, entries }: UnsavedTextsProps): ReactNode {
  const failed = drafts.all.filter(({ failure }) => failure);
  return (
    failed.length > 0 && (
      <div className="unsaved-texts">
        {failed.map((draft) => (
          <UnsavedText key={`${draft.locale} ${draft.key}`} {...{ draft, drafts, entries }} />
        ))}
      </div>
    )
  );
}

function UnsavedText({ draft, drafts, entries }: UnsavedTextsProps & { draft: CellDraft }): ReactNode {
  const { t } = useLingui();
  const { key, locale, failure } = draft;
  const language = useFormats().languageName(locale);
  const cause = useFailureText(failure, TRANSLATION_SENTENCES).besides([]);
  const isConflict = problemsOf(failure)[0]?.reason === "translation_changed";
  const stored = entries.find((entry) => entry.key === key)?.texts[locale]?.value ?? "";
  const quoted = (text: string): ReactNode => <dd>{text ? <bdi lang={locale}>{text}</bdi> : "—"}</dd>;

  return (
    <Notice tone="danger">
      <p>
        <Trans>
          <code>{key}</code> ({language}) was not saved.
        </Trans>{" "}
        {cause}
      </p>
      <dl>
        {isConflict && (
          <>
            <dt>{t`Their value`}</dt>
            {quoted(stored)}
          </>
        )}
        <dt>{t`Your value`}</dt>
        {quoted(draft.value)}
      </dl>
      <div className="cluster">
        <Button onPress={() => drafts.save(isConflict ? { ...draft, expected: stored } : draft)}>
          {isConflict ? t`Keep mine` : t`Try again`}
        </Button>
        <Button onPress={() => drafts.discard(draft)}>{isConflict ? t`Use theirs` : t`Discard changes`}</Button>
      </div>
    </Notice>
  );
}
