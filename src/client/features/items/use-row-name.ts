import { useLingui } from "@lingui/react/macro";
import type { Row } from "../../../domain/collection.ts";
import type { CollectionView } from "../../../domain/wire/collections.ts";
import { namingFieldOf } from "../field-types/relation/related-row.ts";
import { entryIn } from "./entry-in.ts";

/** What to call a row: its title, or its id in a collection without titles. */
export function useRowName(collection: CollectionView): (row: Row) => string {
  const { t } = useLingui();
  const field = namingFieldOf(collection);
  return (row) => {
    const title = field ? entryIn(row, field).value : row.id;
    const untitled = t({ message: "Untitled", comment: "Stands for the title of a row that has none" });
    return typeof title === "object" || title === "" ? untitled : String(title);
  };
}
