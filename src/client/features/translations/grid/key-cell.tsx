import { useLingui } from "@lingui/react/macro";
import { Check, Pencil, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { hasStatus } from "../../../../domain/translations/entry-status.ts";
import type { TranslationEntry } from "../../../../domain/wire/translations.ts";
import { useFormats } from "../../../i18n/use-formats.ts";
import { ActionMenu } from "../../../ui/action-menu.tsx";
import { cellProps } from "./cell-props.ts";
import type { Grid } from "./use-grid.ts";

export interface KeyActions {
  onRename: (key: string) => void;
  onDelete: (key: string) => void;
}

interface KeyCellProps extends KeyActions {
  grid: Grid;
  entry: TranslationEntry;
  row: number;
}

export function KeyCell(props: KeyCellProps): ReactNode {
  const { grid, entry, row } = props;
  const [isHovered, setHovered] = useState(false);
  return (
    <div
      // oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- The grid is not a table.
      role="rowheader"
      aria-label={entry.key}
      {...cellProps(grid, { row, column: 0 })}
      onPointerEnter={() => setHovered(true)}
      onPointerLeave={() => setHovered(false)}
    >
      <code dir="auto">{entry.key}</code>
      {/* A menu in every row would be a stop for the Tab key in every row. */}
      {(isHovered || grid.cursor.row === row) && <KeyMenu {...props} />}
    </div>
  );
}

function KeyMenu({ grid, entry, onRename, onDelete }: KeyCellProps): ReactNode {
  const { t } = useLingui();
  const { languageName } = useFormats();
  const { key: label, texts } = entry;
  const reviews = grid.locales
    .filter((locale) => hasStatus(entry, "outdated", locale, grid.locales[0]))
    .map((locale) => {
      const [language, value] = [languageName(locale), texts[locale]?.value ?? ""];
      return {
        label: t`Mark as up to date: ${language}`,
        icon: Check,
        onAction: () => grid.drafts.save({ key: entry.key, locale, value, expected: value, reviewed: true }),
      };
    });
  return (
    <ActionMenu
      label={t`Actions for ${label}`}
      actions={[
        ...reviews,
        {
          label: t({ message: "Rename key", context: "translations" }),
          icon: Pencil,
          onAction: () => onRename(entry.key),
        },
        {
          label: t({ message: "Delete key", context: "translations" }),
          icon: Trash2,
          onAction: () => onDelete(entry.key),
          destructive: true,
        },
      ]}
    />
  );
}
