import { useMemo, useState } from "react";
import { type AnyVariables, useQuery } from "urql";
import { fromGraphqlError } from "./graphql-client.ts";
import { liveOn } from "./live-exchange.ts";

export interface LiveDocument {
  query: string;
  /** The slugs of the collections whose rows appear in the answer. */
  reads: readonly string[];
}

export interface LiveQuery<Data> {
  /** The last answer. It stays while other variables load, and when reading again fails. */
  data: Data | undefined;
  /** `data` answers other variables, or there is none yet. */
  isLoading: boolean;
  error: Error | undefined;
  retry: () => void;
}

export function useLiveQuery<Data>(document: LiveDocument, variables: AnyVariables, pause = false): LiveQuery<Data> {
  const slugs = document.reads.join();
  const context = useMemo(() => liveOn(slugs.split(",")), [slugs]);
  const [result, execute] = useQuery<Data>({ query: document.query, variables, context, pause });
  const error = useMemo(() => result.error && fromGraphqlError(result.error), [result.error]);

  const [data, setData] = useState<Data>();
  const answer = error ? undefined : result.data;
  if (answer && answer !== data) setData(answer);

  return {
    data: answer ?? data,
    isLoading: result.fetching,
    error: result.fetching ? undefined : error,
    retry: () => execute({ requestPolicy: "network-only" }),
  };
}
