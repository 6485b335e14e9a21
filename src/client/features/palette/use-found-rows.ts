import { useLingui } from "@lingui/react/macro";
import { useQueries } from "@tanstack/react-query";
import { useNavigate } from "@tanstack/react-router";
import { FileText, Search } from "lucide-react";
import type { Json } from "../../../domain/collection.ts";
import type { CollectionView } from "../../../domain/wire/collections.ts";
import { COLLECTIONS_PER_QUERY, useGraphqlReader } from "../../api/use-graphql-reader.ts";
import { useAdminLocale } from "../../i18n/use-admin-locale.ts";
import { useDebounced } from "../../ui/use-debounced.ts";
import { useSortedCollections } from "../collections/use-sorted-collections.ts";
import { readReference, referenceSelection } from "../field-types/relation/related-row.ts";
import type { Command } from "./command.ts";

const ROWS_PER_COLLECTION = 5;
/** One letter is in nearly every row, unless it is a word in itself. */
const WORTH_SEARCHING = /..|\p{Ideographic}|\p{Script=Hangul}/u;

interface FoundRows {
  commands: Command[];
  isSearching: boolean;
  error: Error | null | undefined;
}

function searchDocument(collections: readonly CollectionView[]): string {
  // One row more than is shown tells whether there are others.
  const fields = collections.map(
    (each) =>
      // oxlint-disable-next-line lingui/no-unlocalized-strings -- GraphQL.
      `${each.graphql.list}(q: $q, locale: $locale, limit: ${ROWS_PER_COLLECTION + 1}) ${referenceSelection(each)}`,
  );
  return `query FindRows($q: String, $locale: String) { ${fields.join(" ")} }`;
}

/** The rows that match in any collection that the user may read, those of the `current` one first. */
export function useFoundRows(search: string, current: string | undefined): FoundRows {
  const { t } = useLingui();
  const navigate = useNavigate();
  const read = useGraphqlReader();
  const { locale } = useAdminLocale();
  const q = search.trim();
  const isSettled = useDebounced(q) === q;
  const readable = useSortedCollections()
    .filter(({ collection }) => collection.can.read)
    .sort((a, b) => Number(b.collection.slug === current) - Number(a.collection.slug === current));

  const documents: string[] = [];
  for (let start = 0; WORTH_SEARCHING.test(q) && start < readable.length; start += COLLECTIONS_PER_QUERY)
    documents.push(searchDocument(readable.slice(start, start + COLLECTIONS_PER_QUERY).map((each) => each.collection)));
  const answers = useQueries({
    queries: documents.map((document) => ({
      queryKey: ["found-rows", document, q, locale],
      queryFn: () => read<Record<string, Json[]>>(document, { q, locale }),
      enabled: isSettled,
      gcTime: 0,
    })),
  });
  const found = new Map(answers.flatMap(({ data = {} }) => Object.entries(data)));

  const commands = readable.flatMap(({ collection: { slug, graphql }, label: collection }) => {
    const rows = (found.get(graphql.list) ?? []).map(readReference);
    const shown = rows.slice(0, ROWS_PER_COLLECTION).map(({ value, text = "" }): Command => ({
      id: `row ${slug} ${value}`,
      icon: FileText,
      label: text,
      detail: collection,
      run: () => navigate({ to: "/collections/$slug/$id", params: { slug, id: value ?? "" } }),
    }));
    const all: Command = {
      id: `search ${slug}`,
      icon: Search,
      label: t`Show all matches in ${collection}`,
      run: () => navigate({ to: "/collections/$slug", params: { slug }, search: { q } }),
    };
    return rows.length > shown.length ? [...shown, all] : shown;
  });

  return {
    commands,
    isSearching: answers.some(({ isPending }) => isPending),
    error: answers.find(({ error }) => error)?.error,
  };
}
