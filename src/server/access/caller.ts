import type { UserPreferences } from "../../domain/wire/preferences.ts";

export interface CallerUser extends UserPreferences {
  id: string;
  email: string;
  name: string;
  roleIds: string[];
}

export type Credential = { kind: "session"; id: string } | { kind: "key"; id: string; roleId: string | null };

/** Who is asking. One object stands for one credential until something about the accounts changes. */
export type Caller =
  { user: CallerUser; credential: Credential; expiresAt: number } | { user: null; credential?: undefined };

export const ANONYMOUS: Caller = { user: null };

/** The server itself and its commands: an admin who is nobody. No request is ever given this caller. */
export const SYSTEM: Caller = { user: null };
