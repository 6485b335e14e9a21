import { useLingui } from "@lingui/react/macro";
import { useMutation, type UseMutationResult } from "@tanstack/react-query";
import { useState } from "react";
import { canonicalLocale } from "../../../domain/locale-tag.ts";
import type { TranslationImport } from "../../../domain/wire/translations.ts";
import { rest } from "../../api/rest.ts";
import { showToast } from "../../ui/toasts.tsx";
import { useTranslationsChange } from "./translations-query.ts";

interface Choice {
  file: File;
  /** Undefined leaves it to the file. */
  locale: string | undefined;
}

interface CatalogImport {
  file: File | undefined;
  chooseFile: (file: File) => void;
  locale: string | undefined;
  chooseLocale: (locale: string) => void;
  replaces: boolean;
  setReplaces: (replaces: boolean) => void;
  /** What importing would do. */
  preview: UseMutationResult<TranslationImport, Error, Choice>;
  action: UseMutationResult<void, Error, void>;
}

function pathOf({ file, locale }: Choice, options: Record<string, string>): string {
  return `/import?${new URLSearchParams({ fileName: file.name, ...(locale && { locale }), ...options }).toString()}`;
}

export function useCatalogImport(locales: readonly string[]): CatalogImport {
  const { t } = useLingui();
  const change = useTranslationsChange();
  const [replaces, setReplaces] = useState(true);
  const preview = useMutation({
    mutationFn: (choice: Choice) =>
      rest<TranslationImport>("POST", `/translations${pathOf(choice, { dryRun: "true" })}`, choice.file),
  });
  const choice = preview.variables;
  const action = useMutation({
    async mutationFn() {
      if (!choice) return;
      await change("POST", pathOf(choice, { keepExisting: String(!replaces) }), choice.file);
      showToast(t`Translations imported`);
    },
  });

  return {
    file: choice?.file,
    chooseFile(file) {
      // As in `de.json` and `messages.pt_BR.yaml`.
      const named = canonicalLocale(file.name.split(".").at(-2) ?? "");
      action.reset();
      preview.mutate({ file, locale: locales.find((tag) => tag === named) });
    },
    locale: preview.data?.locale ?? choice?.locale,
    chooseLocale: (locale) => choice && preview.mutate({ ...choice, locale }),
    replaces,
    setReplaces,
    preview,
    action,
  };
}
