import { type Collection, type FieldInput, valueIn } from "../../../domain/collection.ts";
import { resolveLabel } from "../../../domain/label.ts";
import { useAdminLocale } from "../../i18n/use-admin-locale.ts";

interface Labels {
  collection: (collection: Pick<Collection, "label" | "slug">) => string;
  field: (field: Pick<FieldInput, "label" | "name">) => string;
  /** Undefined for a choice without a label, which shows as its value. */
  choice: (field: Pick<FieldInput, "choiceLabels">, choice: string | number) => string | undefined;
}

/** What collections and fields are called in the user's language. */
export function useLabels(): Labels {
  const { locale, language } = useAdminLocale();
  return {
    collection: ({ label, slug }) => resolveLabel(label, slug, [locale, language]),
    field: ({ label, name }) => resolveLabel(label, name, [locale, language]),
    choice: ({ choiceLabels = {} }, choice) =>
      resolveLabel(valueIn(choiceLabels, String(choice)) ?? undefined, "", [locale, language]) || undefined,
  };
}
