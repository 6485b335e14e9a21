import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import type { Row } from "../../../domain/collection.ts";
import { ALL_LOCALES } from "../../../domain/localized.ts";
import { rest, rowPath } from "../../api/rest.ts";
import type { RowServer } from "../items/form/save-merging.ts";

interface RowTexts {
  /** The newest version seen. It outlasts the row itself, so that what was typed stays. */
  row: Row | undefined;
  error: Error | null;
  retry: () => void;
  server: RowServer;
}

/** A row with its localized fields as maps by language, which only REST reads and writes. */
export function useRowTexts(slug: string, rowId: string): RowTexts {
  const path = `${rowPath(slug, rowId)}?locale=${ALL_LOCALES}`;
  const { data, error, refetch } = useQuery({
    queryKey: ["row-texts", rowId, slug],
    queryFn: () => rest<Row>("GET", path),
    meta: { rowsOf: [slug] },
    gcTime: 0,
  });
  const [answered, setAnswered] = useState<Row>();

  function accept(row: Row): Row {
    setAnswered(row);
    return row;
  }

  return {
    row: answered && data && answered.updatedAt > data.updatedAt ? answered : data,
    error,
    retry: () => void refetch(),
    server: {
      read: async () => accept(await rest<Row>("GET", path)),
      write: async (texts, updatedAt) =>
        accept(await rest<Row>("PATCH", path, texts, { headers: { "if-match": `"${updatedAt}"` } })),
    },
  };
}
