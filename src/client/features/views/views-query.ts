import type { UseQueryOptions } from "@tanstack/react-query";
import type { SavedView } from "../../../domain/wire/teamwork.ts";
import { rest } from "../../api/rest.ts";

export function viewsQuery(slug: string): UseQueryOptions<SavedView[]> {
  return {
    queryKey: ["views", slug],
    queryFn: () => rest<SavedView[]>("GET", `/collections/${slug}/views`),
    meta: { nudge: { topic: "views", collection: slug } },
  };
}
