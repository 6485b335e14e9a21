import { useMutation } from "@tanstack/react-query";
import { useState } from "react";

export interface Draft<Values> {
  values: Values;
  change: (change: Partial<Values>) => void;
  isDirty: boolean;
  isSaving: boolean;
  failure: unknown;
  forgetFailure: () => void;
  submit: () => void;
}

/** The unsaved changes to something stored. Whatever has not been touched goes on following `stored`. */
export function useDraft<Values extends object>(
  stored: Values,
  save: (values: Values, changes: Partial<Values>) => Promise<void>,
): Draft<Values> {
  const [changes, setChanges] = useState<Partial<Values>>({});
  const values = { ...stored, ...changes };
  const saving = useMutation({
    async mutationFn() {
      await save(values, changes);
      // What was typed while the request was under way is still unsaved.
      setChanges((current) => (current === changes ? {} : current));
    },
  });
  return {
    values,
    change: (change) => setChanges((current) => ({ ...current, ...change })),
    isDirty: Object.keys(changes).length > 0,
    isSaving: saving.isPending,
    failure: saving.error,
    forgetFailure: saving.reset,
    submit() {
      if (!saving.isPending) saving.mutate();
    },
  };
}
