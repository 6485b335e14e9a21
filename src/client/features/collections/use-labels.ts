import type { Collection, FieldInput } from "../../../domain/collection.ts";
import { resolveLabel } from "../../../domain/label.ts";
import { useAdminLocale } from "../../i18n/use-admin-locale.ts";

interface Labels {
  collection: (collection: Pick<Collection, "label" | "slug">) => string;
  field: (field: Pick<FieldInput, "label" | "name">) => string;
}

/** What collections and fields are called in the user's language. */
export function useLabels(): Labels {
  const { locale, language } = useAdminLocale();
  return {
    collection: ({ label, slug }) => resolveLabel(label, slug, [locale, language]),
    field: ({ label, name }) => resolveLabel(label, name, [locale, language]),
  };
}
