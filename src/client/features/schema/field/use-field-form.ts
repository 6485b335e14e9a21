import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import type { FieldInput } from "../../../../domain/collection.ts";
import type { FieldPatch } from "../../../../domain/wire/collections.ts";
import { patchBetween } from "../patch-between.ts";
import { checkFieldDraft, definitionOf, draftOf, type FieldDraft } from "./field-draft.ts";

/** Gets the whole definition, and what differs from the one that the form opened with. */
export type SaveField = (field: FieldInput, patch: FieldPatch, discardTranslations: boolean) => unknown;

export interface FieldForm {
  draft: FieldDraft;
  change: (change: Partial<FieldDraft>) => void;
  isDirty: boolean;
  isSaving: boolean;
  failure: Error | null;
  submit: () => void;
  /** The two answers to a refusal that says that translations would be lost. */
  discardTranslations: () => void;
  keepTranslations: () => void;
}

export function useFieldForm(field: FieldInput | undefined, taken: readonly string[], save: SaveField): FieldForm {
  const [initial] = useState(() => draftOf(field));
  const [draft, setDraft] = useState(initial);
  const definition = definitionOf(draft);
  const patch = patchBetween(definitionOf(initial), definition);

  const saving = useMutation({
    async mutationFn(discardTranslations: boolean) {
      checkFieldDraft(draft, taken);
      await save(definition, patch, discardTranslations);
    },
  });

  return {
    draft,
    change: (change) => setDraft((current) => ({ ...current, ...change })),
    isDirty: Object.keys(patch).length > 0,
    isSaving: saving.isPending,
    failure: saving.error,
    submit() {
      if (!saving.isPending) saving.mutate(false);
    },
    discardTranslations: () => saving.mutate(true),
    keepTranslations: saving.reset,
  };
}
