import { queryOptions } from "@tanstack/react-query";
import { Failure } from "../../domain/errors/failure.ts";
import type { Account } from "../../domain/wire/access.ts";
import type { CollectionView } from "../../domain/wire/collections.ts";
import type { Preferences } from "../../domain/wire/preferences.ts";
import type { SetupState } from "../../domain/wire/responses.ts";
import { PREFERENCES_QUERY_KEY } from "../i18n/preferences-provider.tsx";
import { rest } from "./rest.ts";

export function isSignedOut(error: unknown): boolean {
  return error instanceof Failure && error.code === "UNAUTHENTICATED";
}

/** Fails as `isSignedOut` without a session. If one ends, the last account stays as the query's data. */
export const accountQuery = queryOptions({
  queryKey: ["account"],
  queryFn: () => rest<Account>("GET", "/account"),
});

export const collectionsQuery = queryOptions({
  queryKey: ["collections"],
  queryFn: () => rest<CollectionView[]>("GET", "/collections"),
});

export const setupQuery = queryOptions({
  queryKey: ["setup"],
  queryFn: () => rest<SetupState>("GET", "/setup"),
});

export function fetchPreferences(): Promise<Preferences> {
  return rest("GET", "/account/preferences");
}

export const preferencesQuery = queryOptions({ queryKey: PREFERENCES_QUERY_KEY, queryFn: fetchPreferences });
