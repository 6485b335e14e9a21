import type { Json } from "../collection.ts";

export const ACTIONS = ["read", "create", "update", "delete"] as const;
export type Action = (typeof ACTIONS)[number];

export const ADMIN_ROLE = "admin";
export const AUTHENTICATED_ROLE = "authenticated";
export const PUBLIC_ROLE = "public";

export const MIN_PASSWORD_LENGTH = 8;
export const MAX_PASSWORD_LENGTH = 128;

/** `GET /api/account`. */
export interface Account {
  id: string;
  email: string;
  name: string;
  admin: boolean;
  roleIds: string[];
}

export interface User extends Account {
  disabled: boolean;
  /** Has not set a password yet. */
  invited: boolean;
  createdAt: string;
}

export interface Session {
  id: string;
  /** The one that made this request. */
  current: boolean;
  ipAddress: string | null;
  userAgent: string | null;
  createdAt: string;
  expiresAt: string;
}

export interface Role {
  id: string;
  name: string;
  admin: boolean;
  builtIn: boolean;
}

export interface Rule {
  id: string;
  roleId: string;
  /** The collection's slug. */
  collection: string;
  action: Action;
  /** A filter; null admits every row. */
  condition: Json;
  /** An allow-list; null grants every field. */
  fields: string[] | null;
}

export interface ApiKey {
  id: string;
  name: string;
  userId: string;
  /** With a role the key has that role's rules alone; without one it acts as its user. */
  roleId: string | null;
  /** The secret's first characters, to tell keys apart. */
  start: string;
  createdAt: string;
  expiresAt: string | null;
}

/** `GET /api/users/<id>/access`: what a user may do, and the rules that say so. */
export interface UserAccess {
  disabled: boolean;
  /** Every role that applies, `authenticated` and `public` included. An admin role allows everything. */
  roles: Role[];
  rules: Rule[];
}

/** `GET /api/items/<slug>/<id>/access`: what the caller may do with one row. */
export interface RowAccess {
  read: string[];
  update: string[];
  delete: boolean;
}
