import { useSuspenseQuery } from "@tanstack/react-query";
import { useMemo } from "react";
import { type ContentLocales, contentLocalesOf } from "../../../domain/translations/content-locales.ts";
import { preferencesQuery } from "../../api/queries.ts";

export function useContentLocales(): ContentLocales {
  const { workspace } = useSuspenseQuery(preferencesQuery).data;
  return useMemo(() => contentLocalesOf(workspace), [workspace]);
}
