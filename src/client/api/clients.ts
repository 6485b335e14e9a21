import { MutationCache, notifyManager, QueryClient } from "@tanstack/react-query";
import type { Client } from "urql";
import { createGraphqlClient } from "./graphql-client.ts";
import { createLiveConnection, type LiveConnection } from "./live-connection.ts";
import { liveRefetch } from "./live-refetch.ts";
import { accountQuery, isSignedOut } from "./queries.ts";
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

  live.subscribe(liveRefetch(queryClient));

  function checkSession(error: Error): void {
    if (isSignedOut(error)) void queryClient.invalidateQueries(accountQuery);
  }

  async function rereadWorkspace(): Promise<void> {
    await queryClient.invalidateQueries();
    // Joins the queue behind the notifications that make React render what was just read.
    await new Promise<void>((resolve) => notifyManager.schedule(resolve));
  }

  return { queryClient, live, graphql: createGraphqlClient({ live, rereadWorkspace, onError: checkSession }) };
}
