import { useLingui } from "@lingui/react/macro";
import { ADMIN_ROLE, AUTHENTICATED_ROLE, PUBLIC_ROLE, type Role } from "../../../../domain/wire/access.ts";

interface RoleWords {
  name: (role: Role) => string;
  explanation: (role: Role) => string | undefined;
}

/** Everyone holds these without being given them. */
export function isImplicit({ id }: Role): boolean {
  return id === AUTHENTICATED_ROLE || id === PUBLIC_ROLE;
}

/** Built-in roles are named in the reader's language; the others by whoever made them. */
export function useRoleWords(): RoleWords {
  const { t } = useLingui();
  return {
    name({ id, name }) {
      if (id === ADMIN_ROLE) return t({ message: "Administrator", comment: "A built-in role" });
      if (id === AUTHENTICATED_ROLE) return t({ message: "Signed-in users", comment: "A built-in role" });
      return id === PUBLIC_ROLE ? t({ message: "Public", comment: "A built-in role: anyone, signed in or not" }) : name;
    },
    explanation({ id, admin }) {
      if (admin) return t`May do everything, including changing settings, users and roles.`;
      if (id === AUTHENTICATED_ROLE) return t`Applies to everyone who is signed in.`;
      return id === PUBLIC_ROLE ? t`Applies to anyone who can reach this server, even without signing in.` : undefined;
    },
  };
}
