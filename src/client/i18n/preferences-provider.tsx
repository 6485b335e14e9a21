import { useQuery } from "@tanstack/react-query";
import { createContext, type ReactNode, useContext } from "react";
import type { Preferences } from "../../domain/wire/preferences.ts";

/** Set or invalidate this query after a change of preferences, of workspace settings or of user. */
export const PREFERENCES_QUERY_KEY = ["preferences"] as const;

const PreferencesContext = createContext<Preferences | undefined>(undefined);

interface PreferencesProviderProps {
  /** `GET /api/account/preferences`. For someone signed out it may give null or reject. */
  fetchPreferences: () => Promise<Preferences | null>;
  children: ReactNode;
}

export function PreferencesProvider({ fetchPreferences, children }: PreferencesProviderProps): ReactNode {
  const { data } = useQuery({ queryKey: PREFERENCES_QUERY_KEY, queryFn: () => fetchPreferences() });
  return <PreferencesContext value={data ?? undefined}>{children}</PreferencesContext>;
}

/** Undefined while they load and while nobody is signed in. */
export function usePreferences(): Preferences | undefined {
  return useContext(PreferencesContext);
}
