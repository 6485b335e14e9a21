import { useSuspenseQuery } from "@tanstack/react-query";
import type { Account } from "../../domain/wire/access.ts";
import type { CollectionView } from "../../domain/wire/collections.ts";
import { accountQuery, collectionsQuery } from "./queries.ts";

// The signed-in route loads both before it renders, so neither suspends below it.

export function useAccount(): Account {
  return useSuspenseQuery(accountQuery).data;
}

export function useCollections(): CollectionView[] {
  return useSuspenseQuery(collectionsQuery).data;
}
