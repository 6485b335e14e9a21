import { useMutation, useQueryClient, useSuspenseQuery } from "@tanstack/react-query";
import type { Preferences } from "../../domain/wire/preferences.ts";
import { preferencesQuery } from "./queries.ts";
import { rest } from "./rest.ts";

const ROUTES = { user: "/account/preferences", workspace: "/settings" };

interface PreferencesPatch<Part extends keyof typeof ROUTES> {
  preferences: Preferences;
  /** The part as it will be once the change under way is stored. */
  values: Preferences[Part];
  patch: (change: Partial<Preferences[Part]>) => void;
  failure: Error | null;
}

/** Stores each change to the user's or the workspace's preferences as it is made. */
export function usePreferencesPatch<Part extends keyof typeof ROUTES>(part: Part): PreferencesPatch<Part> {
  const queryClient = useQueryClient();
  const preferences = useSuspenseQuery(preferencesQuery).data;
  const { mutate, variables, isPending, error } = useMutation({
    // One at a time, so that of two quick choices the second is the one that stays.
    scope: { id: ROUTES[part] },
    mutationFn: (change: Partial<Preferences[Part]>) => rest("PATCH", ROUTES[part], change),
    onSuccess: () => queryClient.invalidateQueries(preferencesQuery),
  });
  return { preferences, values: { ...preferences[part], ...(isPending && variables) }, patch: mutate, failure: error };
}
