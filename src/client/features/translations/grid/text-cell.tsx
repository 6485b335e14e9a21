import { Trans, useLingui } from "@lingui/react/macro";
import { CircleAlert, History } from "lucide-react";
import type { ReactNode } from "react";
import { directionOf } from "../../../../domain/language.ts";
import { faultsOf, hasStatus } from "../../../../domain/translations/entry-status.ts";
import type { TranslationEntry } from "../../../../domain/wire/translations.ts";
import { CellEditor } from "./cell-editor.tsx";
import { cellProps } from "./cell-props.ts";
import { FaultNotes } from "./fault-notes.tsx";
import type { Position } from "./move-cursor.ts";
import { isSameCell } from "./use-cell-drafts.ts";
import type { Grid } from "./use-grid.ts";

interface TextCellProps extends Position {
  grid: Grid;
  entry: TranslationEntry;
  locale: string;
}

export function TextCell({ grid, entry, locale, row, column }: TextCellProps): ReactNode {
  const { t } = useLingui();
  const cell = { key: entry.key, locale };
  const [sourceLocale] = grid.locales;
  const editing = grid.editing && isSameCell(grid.editing, cell) ? grid.editing : undefined;
  const draft = grid.drafts.all.find((each) => isSameCell(each, cell));
  const value = draft?.value ?? entry.texts[locale]?.value;

  return (
    // oxlint-disable-next-line jsx-a11y/click-events-have-key-events, jsx-a11y/interactive-supports-focus, jsx-a11y/prefer-tag-over-role -- The grid hears the keys.
    <div role="gridcell" {...cellProps(grid, { row, column })} onClick={() => editing ?? grid.startEditing(cell)}>
      {editing ? (
        <CellEditor grid={grid} entry={entry} draft={editing} />
      ) : (
        <>
          {value ? (
            <p className="translation-text" lang={locale} dir={directionOf(locale)}>
              {value}
            </p>
          ) : (
            <p className="translation-missing">
              {t({ message: "Missing", comment: "A text that has not been translated yet" })}
            </p>
          )}
          {draft?.failure && (
            <p className="translation-note" data-tone="danger">
              <CircleAlert />
              <Trans>Not saved</Trans>
            </p>
          )}
          {!draft && hasStatus(entry, "outdated", locale, sourceLocale) && (
            <p className="translation-note">
              <History />
              <Trans comment="The original changed after this was translated">Outdated</Trans>
            </p>
          )}
          {!draft && <FaultNotes faults={faultsOf(entry, locale, sourceLocale)} />}
        </>
      )}
    </div>
  );
}
