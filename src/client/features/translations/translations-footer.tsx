import { Plural, Trans } from "@lingui/react/macro";
import type { ReactNode } from "react";
import type { Grid } from "./grid/use-grid.ts";

export function TranslationsFooter({ grid }: { grid: Grid }): ReactNode {
  const keyCount = grid.rows.length;
  const address = `/api/i18n/${grid.locales[grid.cursor.column - 1] ?? grid.locales[0]}`;
  return (
    <div className="bar translations-footer" data-edge="bottom">
      <output>
        <Plural context="translations" value={keyCount} one="# key" other="# keys" />
      </output>
      <span>
        <Trans>
          Anyone can read these at <code dir="ltr">{address}</code>.
        </Trans>
      </span>
      <span className="push-end">
        {grid.editing ? (
          <Trans>Enter saves, Shift+Enter starts a new line, and Esc cancels.</Trans>
        ) : (
          <Trans>The arrow keys move, and Enter edits.</Trans>
        )}
      </span>
    </div>
  );
}
