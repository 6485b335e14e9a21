import { useLingui } from "@lingui/react/macro";
import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { type Label, titleFieldOf } from "../../../domain/collection.ts";
import { humanize } from "../../../domain/label.ts";
import type { CollectionView } from "../../../domain/wire/collections.ts";
import { showToast } from "../../ui/toasts.tsx";
import { requireFilled } from "../failures/require-filled.ts";
import { patchBetween } from "./patch-between.ts";
import { tidyLabel } from "./tidy-label.ts";
import { collectionPath, useSchemaChange } from "./use-schema-change.ts";

interface Details {
  label: Label;
  slug: string;
  ownerScoped: boolean;
  titleField: string | undefined;
}

interface DetailsForm {
  details: Details;
  change: (change: Partial<Details>) => void;
  isDirty: boolean;
  isSaving: boolean;
  failure: Error | null;
  submit: () => void;
}

export function useCollectionDetails(collection: CollectionView): DetailsForm {
  const { t } = useLingui();
  const changeSchema = useSchemaChange();
  const { slug, label = humanize(slug), ownerScoped } = collection;
  const stored: Details = { label, slug, ownerScoped, titleField: titleFieldOf(collection)?.name };
  const [typed, setTyped] = useState<Partial<Details>>({});
  const details = { ...stored, ...typed };
  const patch = patchBetween(
    { ...stored, label: tidyLabel(stored.label) },
    { ...details, label: tidyLabel(details.label) },
  );

  const saving = useMutation({
    async mutationFn(sent: Partial<Details>) {
      requireFilled({ slug: details.slug });
      await changeSchema("PATCH", collectionPath(collection), patch);
      setTyped((current) => (current === sent ? {} : current));
      showToast(t`Changes saved`);
    },
  });

  return {
    details,
    change: (change) => setTyped((current) => ({ ...current, ...change })),
    isDirty: Object.keys(patch).length > 0,
    isSaving: saving.isPending,
    failure: saving.error,
    submit() {
      if (!saving.isPending) saving.mutate(typed);
    },
  };
}
