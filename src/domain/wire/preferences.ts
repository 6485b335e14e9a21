/** `GET|PATCH /api/settings`. */
export interface WorkspaceSettings {
  defaultLocale: string | null;
  /** The languages of the workspace's content. */
  locales: string[];
  timezone: string | null;
}

export interface UserPreferences {
  locale: string | null;
  timezone: string | null;
}

/** `GET|PATCH /api/account/preferences`. */
export interface Preferences {
  user: UserPreferences;
  workspace: WorkspaceSettings;
  effective: { locale: string; timezone: string };
}
