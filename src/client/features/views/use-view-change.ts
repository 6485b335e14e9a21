import { useMutation, type UseMutationResult, useQueryClient } from "@tanstack/react-query";
import type { SavedView, ViewInput } from "../../../domain/wire/teamwork.ts";
import { rest } from "../../api/rest.ts";
import { viewsQuery } from "./views-query.ts";

/** Without an `id` it makes a view; without an `input` it deletes one. */
interface ViewChange {
  id?: string | undefined;
  input?: Partial<ViewInput>;
}

export function useViewChange(slug: string): UseMutationResult<SavedView, Error, ViewChange> {
  const queryClient = useQueryClient();
  const path = `/collections/${slug}/views`;
  return useMutation({
    mutationFn: ({ id, input }: ViewChange) =>
      id ? rest<SavedView>(input ? "PATCH" : "DELETE", `${path}/${id}`, input) : rest<SavedView>("POST", path, input),
    onSuccess: () => queryClient.invalidateQueries({ queryKey: viewsQuery(slug).queryKey }),
  });
}
