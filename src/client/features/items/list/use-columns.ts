import { useLingui } from "@lingui/react/macro";
import type { FieldInput } from "../../../../domain/collection.ts";
import type { CollectionView } from "../../../../domain/wire/collections.ts";
import { useCollections } from "../../../api/use-workspace.ts";
import { useLabels } from "../../collections/use-labels.ts";
import { presenterOf } from "../../field-types/presenters.ts";
import { namingFieldOf } from "../../field-types/relation/related-row.ts";

export interface Column {
  field: FieldInput;
  label: string;
  sortPath: string | undefined;
  /** In rem. */
  width: number;
}

const TITLE_WIDTH = 12;
// Room for a heading's icons and padding, and for each of its characters.
const HEADING = { frame: 4, character: 0.44, widest: 16 };

/** The columns of a list. The first names the row: by its title, or by its id where there is none. */
export function useColumns(collection: CollectionView): Column[] {
  const { t } = useLingui();
  const labels = useLabels();
  const collections = useCollections();
  const title = namingFieldOf(collection);
  const fields: FieldInput[] = [
    title ?? { name: "id", type: "text", label: t({ message: "ID", comment: "A row’s identifier" }) },
    ...collection.fields.filter((field) => field.can.read && field !== title),
    { name: "updatedAt", type: "timestamp", label: t({ message: "Updated", comment: "When a row last changed" }) },
  ];
  return fields.map((field, index) => {
    const { sortPath, width } = presenterOf(field);
    const label = labels.field(field);
    const headingWidth = Math.min(HEADING.frame + label.length * HEADING.character, HEADING.widest);
    return {
      field,
      label,
      sortPath: sortPath ? sortPath(field, collections) : field.name,
      width: Math.max(index === 0 ? TITLE_WIDTH : width, headingWidth),
    };
  });
}
