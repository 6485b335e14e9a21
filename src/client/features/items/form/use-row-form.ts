import { useMutation } from "@tanstack/react-query";
import { useEffect, useState } from "react";
import type { Field } from "../../../../domain/collection.ts";
import { readDraft, writeDraft } from "../../../api/draft-store.ts";
import type { Entry } from "../../field-types/field-presenter.ts";
import {
  changedFields,
  clashingFields,
  overtakenFields,
  packDraft,
  rebased,
  type RowDraft,
  shownEntry,
  type Stored,
  unpackDraft,
  withEdit,
  withoutEdit,
  withoutSaved,
} from "./row-draft.ts";

interface RowFormOptions {
  /** The fields that the caller may write. */
  fields: readonly Field[];
  stored: Stored;
  /** Where unsaved input is kept. It must not change while the form is open. */
  draftKey: string;
  /** Gives the row as saved. */
  save: (draft: RowDraft) => Promise<Stored>;
}

export interface RowForm {
  entryOf: (field: Field) => Entry;
  change: (field: Field, entry: Entry) => void;
  /** Whether the field has been edited since the failed attempt, so that its problem may no longer hold. */
  isRetyped: (field: Field) => boolean;
  /** What someone else has stored in a field that was being changed here. */
  clashAt: (field: Field) => Entry | undefined;
  settle: (field: Field, choice: "mine" | "theirs") => void;
  isDirty: boolean;
  /** It opened with input from before a reload or a crash. */
  isRecovered: boolean;
  isSaving: boolean;
  failure: Error | null;
  submit: () => void;
  discard: () => void;
}

export function useRowForm({ fields, stored, draftKey, save }: RowFormOptions): RowForm {
  const [draft, setDraft] = useState(() => unpackDraft(readDraft(draftKey)));
  const isDirty = changedFields(draft, fields, stored).length > 0;
  const [isRecovered, setRecovered] = useState(isDirty);
  if (isRecovered && !isDirty) setRecovered(false);

  const overtaken = overtakenFields(draft, fields, stored);
  if (overtaken.length > 0) setDraft(rebased(draft, overtaken, stored));
  useEffect(() => writeDraft(draftKey, packDraft(draft)), [draftKey, draft]);

  const saving = useMutation({
    async mutationFn(sent: RowDraft) {
      const changed = changedFields(sent, fields, stored);
      const saved = await save(sent);
      setDraft((current) => withoutSaved(current, sent, changed, saved));
    },
  });
  // The feed may announce one's own save before its answer arrives.
  const clashes = clashingFields(draft, fields, stored, saving.isPending ? saving.variables : undefined);

  return {
    entryOf: (field) => shownEntry(draft, field, stored),
    change: (field, entry) => setDraft((current) => withEdit(current, field, entry, stored)),
    isRetyped: ({ key }) => saving.variables?.get(key)?.entry !== draft.get(key)?.entry,
    clashAt: (field) => (clashes.includes(field) ? stored(field) : undefined),
    settle: (field, choice) =>
      setDraft(choice === "mine" ? rebased(draft, [field], stored) : withoutEdit(draft, field)),
    isDirty,
    isRecovered,
    isSaving: saving.isPending,
    failure: saving.error,
    submit() {
      if (!saving.isPending) saving.mutate(draft);
    },
    discard() {
      // At once, since the form may be gone before its next effect.
      writeDraft(draftKey, undefined);
      setDraft(new Map());
      saving.reset();
    },
  };
}
