import { useQuery, type UseQueryResult } from "@tanstack/react-query";
import type { Comment } from "../../../domain/wire/teamwork.ts";
import { rest, rowPath } from "../../api/rest.ts";

/** The server tells of new comments only to those who are at the row, so they are read on each arrival. */
export function useComments(collection: string, id: string, hasArrived: boolean): UseQueryResult<Comment[]> {
  return useQuery({
    queryKey: ["comments", collection, id],
    queryFn: () => rest<Comment[]>("GET", `${rowPath(collection, id)}/comments`),
    meta: { nudge: { topic: "comments", collection, id } },
    enabled: hasArrived,
    staleTime: 0,
  });
}
