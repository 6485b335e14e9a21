import { useQueries, type UseQueryResult } from "@tanstack/react-query";
import DataLoader from "dataloader";
import { useState } from "react";
import type { CollectionView } from "../../../domain/wire/collections.ts";
import { paced } from "../../api/paced-query.ts";
import { COLLECTIONS_PER_QUERY, type ReadGraphql, useGraphqlReader } from "../../api/use-graphql-reader.ts";

function createCounter(read: ReadGraphql): DataLoader<string, number> {
  return new DataLoader(
    async (aggregates) => {
      const fields = aggregates.map((name) => `${name} { count }`);
      const data = await read<Record<string, { count: number }[]>>(`{ ${fields.join(" ")} }`);
      return aggregates.map((name) => data[name]?.[0]?.count ?? 0);
    },
    { cache: false, maxBatchSize: COLLECTIONS_PER_QUERY },
  );
}

/** A live count for each collection, in order. Only those that changed are counted again, several to a request. */
export function useRowCounts(collections: readonly CollectionView[]): UseQueryResult<number>[] {
  const read = useGraphqlReader();
  const [counter] = useState(() => createCounter(read));
  return useQueries({
    queries: collections.map(({ id, slug, graphql, can }) => ({
      queryKey: ["row-count", id, slug],
      queryFn: paced(() => counter.load(graphql.aggregate)),
      meta: { rowsOf: [slug] },
      enabled: can.read,
      refetchOnMount: "always" as const,
      // A collection that was deleted a moment ago fails the others in its request.
      retry: 1,
    })),
  });
}
