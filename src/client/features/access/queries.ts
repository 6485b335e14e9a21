import { queryOptions, type UseQueryOptions } from "@tanstack/react-query";
import type { ApiKey, Role, Rule, Session, User, UserAccess } from "../../../domain/wire/access.ts";
import { rest } from "../../api/rest.ts";

export const ACCESS_KEY = ["access"];

/** Read again whenever it is shown: no event tells of a sign-in or of a new key. */
function listAt<Item>(path: string): UseQueryOptions<Item[], Error, Item[], string[]> {
  return queryOptions({ queryKey: [...ACCESS_KEY, path], queryFn: () => rest<Item[]>("GET", path), staleTime: 0 });
}

export const usersQuery = listAt<User>("/users");
export const rolesQuery = listAt<Role>("/roles");
export const rulesQuery = listAt<Rule>("/permissions");
export const keysQuery = listAt<ApiKey>("/api-keys");
export const sessionsQuery = listAt<Session>;

export function userAccessQuery(id: string): UseQueryOptions<UserAccess, Error, UserAccess, string[]> {
  const path = `/users/${id}/access`;
  return queryOptions({ queryKey: [...ACCESS_KEY, path], queryFn: () => rest<UserAccess>("GET", path), staleTime: 0 });
}
