import type { Collection } from "../../domain/collection.ts";
import { type Failure, forbidden, notFound, unauthenticated } from "../../domain/errors/failure.ts";
import { ALWAYS } from "../../domain/filter/filter.ts";
import { parseFilter } from "../../domain/filter/parse-filter.ts";
import type { FilterLimits, Scope } from "../../domain/filter/scope.ts";
import { type Action, ACTIONS, ADMIN_ROLE, AUTHENTICATED_ROLE, PUBLIC_ROLE } from "../../domain/wire/access.ts";
import type { StoredCollection, Workspace } from "../workspace/workspace.ts";
import { type Caller, type CallerUser, SYSTEM } from "./caller.ts";
import { Grant, type GrantRule } from "./grant.ts";

/** A stored rule met the limits when it was saved; lowering them later must not break it. */
const NO_LIMITS: FilterLimits = { depth: Infinity, conditions: Infinity, values: Infinity };

/** Stands in for every user when a condition is checked before it is stored. */
export const SAMPLE_USER: Scope["user"] = { id: "00000000-0000-7000-8000-000000000000", email: "user@example.com" };

/** The scope of a rule's own condition, which may name any field. */
export function ruleScope(workspace: Workspace, user: Scope["user"], limits: FilterLimits = NO_LIMITS): Scope {
  return {
    findCollection: (slug) => workspace.findCollection(slug),
    user,
    limits,
    fallbacks: workspace.defaultFallbacks,
  };
}

export function rolesOfUser(user: Pick<CallerUser, "roleIds">): string[] {
  return [...user.roleIds, AUTHENTICATED_ROLE, PUBLIC_ROLE];
}

function rolesOf(caller: Caller, workspace: Workspace): string[] {
  if (!caller.user) return caller === SYSTEM ? [ADMIN_ROLE] : [PUBLIC_ROLE];
  const held = rolesOfUser(caller.user);
  const keyRole = caller.credential.kind === "key" ? caller.credential.roleId : null;
  if (keyRole === null) return held;
  // A key never outranks its user.
  return held.includes(keyRole) || workspace.grantsAdmin(held) ? [keyRole, PUBLIC_ROLE] : [PUBLIC_ROLE];
}

/** The permission resolver: what one caller may do in one version of the workspace. Every read and write asks it. */
export class Access {
  static readonly #latest = new WeakMap<Caller, Access>();

  readonly workspace: Workspace;
  readonly caller: Caller;
  readonly roleIds: readonly string[];
  readonly admin: boolean;
  readonly #grants = new WeakMap<Collection, Partial<Record<Action, Grant>>>();

  /** Reuses the parsed rules for as long as neither the caller nor the workspace has changed. */
  static of(workspace: Workspace, caller: Caller): Access {
    let access = Access.#latest.get(caller);
    if (access?.workspace !== workspace) Access.#latest.set(caller, (access = new Access(workspace, caller)));
    return access;
  }

  private constructor(workspace: Workspace, caller: Caller) {
    this.workspace = workspace;
    this.caller = caller;
    this.roleIds = rolesOf(caller, workspace);
    this.admin = workspace.grantsAdmin(this.roleIds);
  }

  requireUser(): CallerUser {
    if (!this.caller.user) throw unauthenticated({ reason: "sign_in_required" });
    return this.caller.user;
  }

  /** For a user's own account and keys, which a key that was narrowed to a role must not reach. */
  requireSelf(): CallerUser {
    const user = this.requireUser();
    const { credential } = this.caller;
    if (credential?.kind === "key" && credential.roleId && !this.admin) throw forbidden({ reason: "key_not_allowed" });
    return user;
  }

  requireAdmin(): CallerUser {
    const user = this.requireUser();
    if (!this.admin) throw forbidden({ reason: "admin_only" });
    return user;
  }

  /** Someone who is not signed in is not told which collections exist. */
  collection(slug: string): StoredCollection {
    const collection = this.workspace.findCollection(slug);
    if (collection) return collection;
    if (!this.admin) this.requireUser();
    throw notFound({ reason: "collection_not_found", params: { collection: slug } });
  }

  knowsOf(collection: Collection): boolean {
    return ACTIONS.some((action) => this.grant(collection, action).exists);
  }

  grant(collection: Collection, action: Action): Grant {
    let grants = this.#grants.get(collection);
    if (!grants) this.#grants.set(collection, (grants = {}));
    return (grants[action] ??= new Grant(collection, this.#rulesFor(collection, action)));
  }

  require(collection: Collection, action: Action): Grant {
    const grant = this.grant(collection, action);
    if (!grant.exists) throw this.refusal(collection, action);
    return grant;
  }

  refusal(collection: Collection, action: Action): Failure {
    if (!this.caller.user) return unauthenticated({ reason: "sign_in_required" });
    return forbidden({ reason: "action_forbidden", params: { action, collection: collection.slug } });
  }

  requireReadable(collection: Collection, name: string): Grant {
    const grant = this.require(collection, "read");
    if (!grant.names(name)) throw forbidden({ field: name, reason: "field_forbidden" });
    return grant;
  }

  /** The scope of the caller's own filters and sorts, in which a value that they may not read counts as null. */
  scope(limits: FilterLimits, fallbacks: readonly string[] = this.workspace.defaultFallbacks): Scope {
    return {
      ...ruleScope(this.workspace, this.caller.user, limits),
      fallbacks,
      visibility: {
        rows: (collection) => this.require(collection, "read").rows,
        values: (collection, { name }) => this.requireReadable(collection, name).rowsWith(name),
      },
    };
  }

  #rulesFor(collection: Collection, action: Action): GrantRule[] {
    if (this.admin) return [{ condition: ALWAYS, fields: null }];
    const scope = ruleScope(this.workspace, this.caller.user);
    return this.workspace.rules
      .filter((rule) => rule.collectionId === collection.id && rule.action === action)
      .filter((rule) => this.roleIds.includes(rule.roleId))
      .map(({ condition, fields }) => ({
        condition: parseFilter(condition, collection, scope),
        fields: fields && new Set(fields),
      }));
  }
}
