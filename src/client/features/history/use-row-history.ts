import { useLingui } from "@lingui/react/macro";
import { keepPreviousData, useInfiniteQuery, useMutation } from "@tanstack/react-query";
import type { Json, Row } from "../../../domain/collection.ts";
import { ALL_LOCALES } from "../../../domain/localized.ts";
import type { HistoryEntry } from "../../../domain/wire/teamwork.ts";
import { rest, restAnswer, rowPath } from "../../api/rest.ts";
import { useNoteWrite } from "../../api/use-note-write.ts";
import { showToast } from "../../ui/toasts.tsx";
import { useDescribeFailure } from "../failures/use-failure-text.ts";

interface HistoryPage {
  data: HistoryEntry[];
  meta: { next: string | null };
}

interface RowHistory {
  /** Newest first. */
  entries: HistoryEntry[] | undefined;
  error: Error | null;
  retry: () => void;
  /** Undefined once the oldest entry has been read. */
  loadOlder: (() => void) | undefined;
  isLoadingOlder: boolean;
  revert: (values: Record<string, Json>) => void;
}

export function useRowHistory(slug: string, row: Row, isGone: boolean): RowHistory {
  const { t } = useLingui();
  const noteWrite = useNoteWrite();
  const describe = useDescribeFailure();
  const path = rowPath(slug, row.id);
  const history = useInfiniteQuery({
    // By version and not by `rowsOf`, so that changes to the collection's other rows cost nothing.
    queryKey: ["history", path, row.updatedAt, isGone],
    queryFn: ({ pageParam }) => restAnswer<HistoryPage>("GET", `${path}/history${pageParam && `?before=${pageParam}`}`),
    initialPageParam: "",
    getNextPageParam: ({ meta }) => meta.next,
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  const reverting = useMutation({
    // Refused if the row has changed in a way that the person has not seen.
    mutationFn: (values: Record<string, Json>) =>
      rest("PATCH", `${path}?locale=${ALL_LOCALES}`, values, { headers: { "if-match": `"${row.updatedAt}"` } }),
    onSuccess: () => showToast(t`Earlier values restored`),
    onError: (error) => showToast(describe(error), "danger"),
    onSettled: noteWrite,
  });

  return {
    entries: history.data?.pages.flatMap(({ data }) => data),
    error: history.error,
    retry: () => void history.refetch(),
    loadOlder: history.hasNextPage ? () => void history.fetchNextPage() : undefined,
    isLoadingOlder: history.isFetchingNextPage,
    revert: reverting.mutate,
  };
}
