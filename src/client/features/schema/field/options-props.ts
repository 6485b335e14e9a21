import type { FieldDraft } from "./field-draft.ts";

/** What each group of options in the field dialog is given. */
export interface OptionsProps {
  draft: FieldDraft;
  onChange: (change: Partial<FieldDraft>) => void;
  errorAt: (option: string) => string | undefined;
}
