import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import type { Field, Json } from "../../../../domain/collection.ts";
import { invalid } from "../../../../domain/errors/failure.ts";
import type { Entry } from "../../field-types/field-presenter.ts";
import {
  changedFields,
  checkDraft,
  type RowDraft,
  shownEntry,
  type Stored,
  withEdit,
  withoutSaved,
} from "./row-draft.ts";

interface RowFormOptions {
  /** The fields that the caller may write. */
  fields: readonly Field[];
  stored: Stored;
  /** Fields to check and send even if nothing was typed in them. */
  mustSend?: (field: Field) => boolean;
  save: (data: Record<string, Json>) => Promise<void>;
}

export interface RowForm {
  entryOf: (field: Field) => Entry;
  change: (field: Field, entry: Entry) => void;
  /** Whether the field has been edited since the failed attempt, so that its problem may no longer hold. */
  isRetyped: (field: Field) => boolean;
  isDirty: boolean;
  isSaving: boolean;
  failure: Error | null;
  submit: () => void;
}

export function useRowForm({ fields, stored, mustSend, save }: RowFormOptions): RowForm {
  const [draft, setDraft] = useState<RowDraft>(new Map());
  const changed = changedFields(draft, fields, stored);

  const saving = useMutation({
    async mutationFn(sent: RowDraft) {
      const wanted = fields.filter((field) => changed.includes(field) || mustSend?.(field));
      const { data, problems } = checkDraft(sent, wanted, stored);
      if (problems.length > 0) throw invalid(...problems);
      await save(data);
      setDraft((current) => withoutSaved(current, sent));
    },
  });

  return {
    entryOf: (field) => shownEntry(draft, field, stored),
    change: (field, entry) => setDraft((current) => withEdit(current, field, entry, stored)),
    isRetyped: ({ key }) => saving.variables?.get(key) !== draft.get(key),
    isDirty: changed.length > 0,
    isSaving: saving.isPending,
    failure: saving.error,
    submit() {
      if (!saving.isPending) saving.mutate(draft);
    },
  };
}
