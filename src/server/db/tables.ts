import type { ColumnType } from "kysely";
import type { AutomationTables } from "./automation-tables.ts";
import type { TeamworkTables } from "./teamwork-tables.ts";
import type { TranslationTables } from "./translation-tables.ts";

/** better-auth's tables use each database's own types; everything else is text and integers on both. */
type AuthTime = ColumnType<string | Date, string, string>;
type Flag = 0 | 1;

/** The system tables. A collection's table has no static type; see `item-table.ts`. */
export interface Tables extends AutomationTables, TeamworkTables, TranslationTables {
  dragoman_migrations: { version: number; appliedAt: string };
  /** One row. */
  dragoman_state: { cursor: number; workspaceVersion: number; callersVersion: number };
  dragoman_settings: { name: string; value: string };
  dragoman_collections: { id: string; slug: string; definition: string; reshapedAt: number; position: number };
  dragoman_changes: {
    cursor: number;
    event: string;
    collectionId: string | null;
    rowId: string | null;
    actorId: string | null;
    at: string;
    origin: string | null;
    /** Its place among the entries of its transaction, from 0. */
    step: number;
    data: string | null;
    previous: string | null;
  };
  dragoman_users: {
    id: string;
    name: string;
    email: string;
    emailVerified: string | number | boolean;
    image: string | null;
    disabled: Flag;
    locale: string | null;
    timezone: string | null;
    createdAt: AuthTime;
    updatedAt: AuthTime;
  };
  dragoman_sessions: {
    id: string;
    userId: string;
    token: string;
    ipAddress: string | null;
    userAgent: string | null;
    expiresAt: AuthTime;
    createdAt: AuthTime;
    updatedAt: AuthTime;
  };
  dragoman_accounts: {
    id: string;
    userId: string;
    accountId: string;
    providerId: string;
    password: string | null;
    createdAt: AuthTime;
    updatedAt: AuthTime;
  };
  dragoman_invites: { tokenHash: string; userId: string; expiresAt: string };
  dragoman_roles: { id: string; name: string; admin: Flag; createdAt: string };
  dragoman_user_roles: { userId: string; roleId: string };
  dragoman_rules: {
    id: string;
    roleId: string;
    collectionId: string;
    action: string;
    condition: string;
    fields: string;
    fromOwnerScope: Flag;
  };
  dragoman_api_keys: {
    id: string;
    name: string;
    userId: string;
    roleId: string | null;
    secretHash: string;
    start: string;
    createdAt: string;
    expiresAt: string | null;
  };
}

export function isoTime(time: string | Date): string {
  return new Date(time).toISOString();
}
