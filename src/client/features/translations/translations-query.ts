import { queryOptions, useQueryClient } from "@tanstack/react-query";
import { compareCodePoints } from "../../../domain/fold-text.ts";
import type { TranslationList } from "../../../domain/wire/translations.ts";
import { rest } from "../../api/rest.ts";

/** Fetches only what was written since. Other entries stay the same objects, so their rows do not render again. */
async function catchUp(known: TranslationList): Promise<TranslationList | undefined> {
  const news = await rest<TranslationList>("GET", `/translations?since=${known.revision}`);
  const byKey = new Map([...known.entries, ...news.entries].map((entry) => [entry.key, entry]));
  if (byKey.size !== news.count || news.revision < known.revision) return undefined;
  return { ...news, entries: [...byKey.values()].sort((a, b) => compareCodePoints(a.key, b.key)) };
}

export const translationsQuery = queryOptions({
  queryKey: ["translations"],
  meta: { nudge: { topic: "translations" } },
  structuralSharing: false,
  async queryFn({ client, queryKey }): Promise<TranslationList> {
    const known = client.getQueryData<TranslationList>(queryKey);
    return (known && (await catchUp(known))) ?? rest("GET", "/translations");
  },
});

/** Makes a change under `/translations`, and resolves or fails only once the list shows what is now stored. */
export function useTranslationsChange(): (
  method: "PUT" | "POST" | "DELETE",
  path: string,
  body: unknown,
) => Promise<void> {
  const queryClient = useQueryClient();
  return async (method, path, body) => {
    try {
      await rest(method, `/translations${path}`, body);
    } finally {
      await queryClient.invalidateQueries(translationsQuery);
    }
  };
}
