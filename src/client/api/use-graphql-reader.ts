import { useCallback } from "react";
import { type AnyVariables, useClient } from "urql";
import { fromGraphqlError } from "./graphql-client.ts";

export type ReadGraphql = <Data>(query: string, variables?: AnyVariables) => Promise<Data>;

/** A query over many collections names this many at a time, which keeps it well below the server's cost cap. */
export const COLLECTIONS_PER_QUERY = 20;

/** Reads once, for a React Query that is made of several requests or sets its own pace. */
export function useGraphqlReader(): ReadGraphql {
  const client = useClient();
  return useCallback(
    async <Data>(query: string, variables?: AnyVariables) => {
      const { data, error } = await client.query<Data>(query, variables, { requestPolicy: "network-only" });
      if (error) throw fromGraphqlError(error);
      return data as Data;
    },
    [client],
  );
}
