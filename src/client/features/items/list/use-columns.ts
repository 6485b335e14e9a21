import { useLingui } from "@lingui/react/macro";
import { useMemo } from "react";
import { type FieldInput, findField } from "../../../../domain/collection.ts";
import { resolveLabel } from "../../../../domain/label.ts";
import type { CollectionView } from "../../../../domain/wire/collections.ts";
import type { ViewColumn } from "../../../../domain/wire/teamwork.ts";
import { useCollections } from "../../../api/use-workspace.ts";
import { useAdminLocale } from "../../../i18n/use-admin-locale.ts";
import { presenterOf } from "../../field-types/presenters.ts";
import { namingFieldOf } from "../../field-types/relation/related-row.ts";
import { formatLayout, moved, parseLayout } from "./column-layout.ts";

export interface Column extends ViewColumn {
  field: FieldInput;
  label: string;
  sortPath: string | undefined;
  /** In rem, until someone sets a `width`. */
  naturalWidth: number;
  /** Some rule lets the caller change it. Whether one does for a given row is the server's to say. */
  isEditable: boolean;
}

export interface Columns {
  /** The first names the row, by its title or else its id. It can be neither moved nor hidden. */
  all: Column[];
  shown: Column[];
  change: (column: Column, change: Pick<ViewColumn, "width" | "hidden">) => void;
  /** Puts a column where another one is. */
  move: (column: Column, to: Column | undefined) => void;
}

const TITLE_WIDTH = 14;
// Room for a heading's icons and padding, and for each of its characters.
const HEADING = { frame: 4.5, character: 0.44, widest: 16 };

export function useColumns(
  collection: CollectionView,
  layoutText: string | undefined,
  onLayout: (text: string | undefined) => void,
): Columns {
  const { t } = useLingui();
  const { locale, language } = useAdminLocale();
  const collections = useCollections();
  const idLabel = t({ message: "ID", comment: "A row’s identifier" });
  const createdLabel = t({ message: "Created", comment: "When a row was made" });
  const updatedLabel = t({ message: "Updated", comment: "When a row last changed" });

  const [all, shown] = useMemo(() => {
    const layout = parseLayout(layoutText);
    const placeOf = ({ name }: FieldInput): number => {
      const at = layout.findIndex((each) => each.name === name);
      return at < 0 ? layout.length : at;
    };
    const title: FieldInput = namingFieldOf(collection) ?? { name: "id", type: "text", label: idLabel };
    const others: FieldInput[] = [
      ...collection.fields.filter((field) => field.can.read && field !== title),
      { name: "updatedAt", type: "timestamp", label: updatedLabel },
      { name: "createdAt", type: "timestamp", label: createdLabel },
    ];
    const columns = [title, ...others.toSorted((a, b) => placeOf(a) - placeOf(b))].map((field): Column => {
      const { name } = field;
      const { sortPath, width } = presenterOf(field);
      const label = resolveLabel(field.label, name, [locale, language]);
      const headingWidth = Math.min(HEADING.frame + label.length * HEADING.character, HEADING.widest);
      const laidOut = layout[placeOf(field)] ?? { name, hidden: name === "createdAt" };
      return {
        ...laidOut,
        hidden: field !== title && laidOut.hidden,
        field,
        label,
        sortPath: sortPath ? sortPath(field, collections) : name,
        naturalWidth: Math.max(field === title ? TITLE_WIDTH : width, headingWidth),
        isEditable: findField(collection, name)?.can.update ?? false,
      };
    });
    return [columns, columns.filter(({ hidden }) => !hidden)];
  }, [collection, collections, layoutText, locale, language, idLabel, createdLabel, updatedLabel]);

  return {
    all,
    shown,
    change: (column, change) =>
      onLayout(formatLayout(all.map((each) => (each.name === column.name ? { ...each, ...change } : each)))),
    move(column, target) {
      const [from = 0, to = 0] = [column, target].map((wanted) => all.findIndex(({ name }) => name === wanted?.name));
      if (from > 0 && to > 0) onLayout(formatLayout(moved(all, from, to)));
    },
  };
}
