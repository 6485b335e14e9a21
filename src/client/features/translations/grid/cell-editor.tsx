import { Trans, useLingui } from "@lingui/react/macro";
import { Check, History } from "lucide-react";
import { type ReactNode, useId, useLayoutEffect, useRef } from "react";
import { directionOf } from "../../../../domain/language.ts";
import { checkPlaceholders } from "../../../../domain/translations/check-placeholders.ts";
import type { TranslationEntry } from "../../../../domain/wire/translations.ts";
import { useFormats } from "../../../i18n/use-formats.ts";
import { Button } from "../../../ui/button.tsx";
import { FaultNotes } from "./fault-notes.tsx";
import type { CellDraft } from "./use-cell-drafts.ts";
import type { Grid } from "./use-grid.ts";

interface CellEditorProps {
  grid: Grid;
  entry: TranslationEntry;
  draft: CellDraft;
}

export function CellEditor({ grid, entry, draft: { key, locale, value } }: CellEditorProps): ReactNode {
  const { t } = useLingui();
  const language = useFormats().languageName(locale);
  const notesId = useId();
  const input = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => {
    input.current?.focus();
    input.current?.setSelectionRange(input.current.value.length, input.current.value.length);
  }, []);

  const [sourceLocale] = grid.locales;
  const source = locale === sourceLocale ? undefined : entry.texts[sourceLocale]?.value;
  const formerSource = locale === sourceLocale ? undefined : entry.texts[locale]?.formerSource;

  return (
    <>
      <textarea
        ref={input}
        rows={1}
        lang={locale}
        dir={directionOf(locale)}
        aria-label={t({
          message: `${key} (${language})`,
          comment: "Names an input: what is translated, and into what",
        })}
        aria-describedby={notesId}
        value={value}
        onChange={(event) => grid.type(event.target.value)}
        // Looking a word up in another window must not publish half a sentence.
        onBlur={() => document.activeElement !== input.current && grid.finishEditing()}
      />
      <div id={notesId}>
        {formerSource !== undefined && (
          <p className="translation-note">
            <History />
            <span>
              <Trans>
                The original used to be “<bdi lang={sourceLocale}>{formerSource}</bdi>”.
              </Trans>
            </span>
          </p>
        )}
        {source && value && <FaultNotes faults={checkPlaceholders(source, value, locale)} />}
      </div>
      {formerSource !== undefined && (
        <Button icon={Check} preventFocusOnPress onPress={() => grid.finishEditing({ reviewed: true })}>
          <Trans>Mark as up to date</Trans>
        </Button>
      )}
    </>
  );
}
