import { useLingui } from "@lingui/react/macro";
import { useState } from "react";
import type { Collection, Field, Row } from "../../../domain/collection.ts";
import { draftKey } from "../../api/draft-store.ts";
import { useAccount } from "../../api/use-workspace.ts";
import { showToast } from "../../ui/toasts.tsx";
import { changedFields } from "../items/form/row-draft.ts";
import { type RowServer, saveMerging, storedIn } from "../items/form/save-merging.ts";
import { type RowForm, useRowForm } from "../items/form/use-row-form.ts";
import { asMaps, type LanguageField, languageField, withLanguageValues } from "./language-fields.ts";
import { useContentLocales } from "./use-content-locales.ts";

interface TranslationsFormOptions {
  collection: Collection;
  shown: readonly Field[];
  writable: readonly Field[];
  row: Row;
  server: RowServer;
}

export function useTranslationsForm({ collection, shown, writable, row, server }: TranslationsFormOptions): {
  form: RowForm;
  languages: LanguageField[];
} {
  const { t } = useLingui();
  // A language that is removed in the settings stays while the form is open, with what was typed in it.
  const current = useContentLocales();
  const [locales, setLocales] = useState<readonly string[]>(current);
  if (current.some((tag) => !locales.includes(tag))) setLocales([...new Set([...locales, ...current])]);

  const languages = shown.flatMap((field) => locales.map((locale) => languageField(field, locale)));
  const fields = languages.filter(({ of }) => writable.includes(of));
  const known = withLanguageValues(row, languages);
  const stored = storedIn(known);

  const form = useRowForm({
    fields,
    stored,
    draftKey: draftKey(useAccount().id, "languages", collection.id, row.id),
    async save(draft) {
      const saved = await saveMerging(draft, fields, known, {
        read: async () => withLanguageValues(await server.read(), languages),
        write: async (values, updatedAt) =>
          withLanguageValues(await server.write(asMaps(values, fields), updatedAt), languages),
      });
      showToast(changedFields(draft, fields, stored).length > 0 ? t`Changes saved` : t`There are no changes to save`);
      return storedIn(saved);
    },
  });
  return { form, languages };
}
