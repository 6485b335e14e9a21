import { MutationCache, notifyManager, QueryClient } from "@tanstack/react-query";
import type { Client } from "urql";
import { createGraphqlClient } from "./graphql-client.ts";
import { createLiveConnection, type LiveConnection, type LiveEvent } from "./live-connection.ts";
import { liveRefetch } from "./live-refetch.ts";
import { accountQuery, collectionsQuery, isSignedOut, preferencesQuery } from "./queries.ts";
import { Unreachable } from "./rest.ts";

export interface Clients {
  /** Account, preferences, collections and settings, over REST. */
  queryClient: QueryClient;
  /** Rows, over GraphQL. */
  graphql: Client;
  live: LiveConnection;
}

export function createClients(): Clients {
  const live = createLiveConnection();
  const queryClient = new QueryClient({
    mutationCache: new MutationCache({ onError: checkSession }),
    defaultOptions: {
      // The feed says when something is stale. The browser's "offline" says nothing about a server on this machine.
      queries: {
        staleTime: Infinity,
        networkMode: "always",
        retry: (failures, error) => failures < 1 && error instanceof Unreachable,
      },
      mutations: { networkMode: "always" },
    },
  });

  const refetch = liveRefetch(queryClient);
  live.subscribe((event) => (event.type === "nudge" || event.type === "changes") && void refetch(event));

  function checkSession(error: Error): void {
    if (isSignedOut(error)) void queryClient.invalidateQueries(accountQuery);
  }

  // An answer that equals the last one keeps its identity.
  const workspace = (): unknown[] =>
    [accountQuery, collectionsQuery, preferencesQuery].map(({ queryKey }) => queryClient.getQueryState(queryKey)?.data);

  async function rereadWorkspace(event: LiveEvent): Promise<boolean> {
    const before = workspace();
    await refetch(event);
    // Joins the queue behind the notifications that make React render what was just read.
    await new Promise<void>((resolve) => notifyManager.schedule(resolve));
    return workspace().some((part, index) => before[index] !== undefined && part !== before[index]);
  }

  return { queryClient, live, graphql: createGraphqlClient({ live, rereadWorkspace, onError: checkSession }) };
}
