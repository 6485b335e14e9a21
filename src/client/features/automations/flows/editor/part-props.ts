import type { CollectionView } from "../../../../../domain/wire/collections.ts";
import type { References } from "./use-references.ts";

/** What the fields of a trigger or a step take. */
export interface PartProps<Part> {
  value: Part;
  onChange: (changes: Partial<Part>) => void;
  /** The server's objection to one of the part's settings. */
  errorAt: (setting: string) => string | undefined;
}

export interface StepProps<Part> extends PartProps<Part> {
  /** The trigger's collection. */
  subject: CollectionView | undefined;
  references: References;
}
