import { useLingui } from "@lingui/react/macro";
import { useMutation } from "@tanstack/react-query";
import { useNavigate } from "@tanstack/react-router";
import { useState } from "react";
import type { FieldInput, Label } from "../../../domain/collection.ts";
import type { CollectionInput } from "../../../domain/wire/collections.ts";
import { showToast } from "../../ui/toasts.tsx";
import { requireFilled } from "../failures/require-filled.ts";
import { THIS_COLLECTION } from "./field/field-draft.ts";
import { tidyLabel } from "./tidy-label.ts";
import { useSchemaChange } from "./use-schema-change.ts";

interface CollectionDraft {
  label: Label;
  slug: string;
  ownerScoped: boolean;
  fields: FieldInput[];
}

interface NewCollection {
  draft: CollectionDraft;
  change: (change: Partial<CollectionDraft>) => void;
  isDirty: boolean;
  isSaving: boolean;
  failure: Error | null;
  submit: () => void;
}

export function useNewCollection(): NewCollection {
  const { t } = useLingui();
  const navigate = useNavigate();
  const changeSchema = useSchemaChange();
  const [initial] = useState<CollectionDraft>({
    label: "",
    slug: "",
    ownerScoped: false,
    fields: [
      {
        name: "name",
        type: "text",
        label: t({ message: "Name", comment: "Of a thing. Also the field that a new collection starts with" }),
      },
    ],
  });
  const [draft, setDraft] = useState(initial);

  const creation = useMutation({
    async mutationFn() {
      const { slug } = draft;
      requireFilled({ slug });
      const fields = draft.fields.map((field) => (field.to === THIS_COLLECTION ? { ...field, to: slug } : field));
      await changeSchema("POST", "/collections", {
        ...draft,
        fields,
        label: tidyLabel(draft.label),
      } satisfies CollectionInput);
      showToast(t`Collection created`);
      await navigate({ to: "/collections/$slug", params: { slug }, ignoreBlocker: true });
    },
  });

  return {
    draft,
    change(change) {
      // Problems name fields by position, which no longer holds.
      if (change.fields) creation.reset();
      setDraft((current) => ({ ...current, ...change }));
    },
    isDirty: draft !== initial,
    isSaving: creation.isPending,
    failure: creation.error,
    submit() {
      if (!creation.isPending) creation.mutate();
    },
  };
}
