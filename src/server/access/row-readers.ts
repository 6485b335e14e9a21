import { type Collection, ID } from "../../domain/collection.ts";
import type { User } from "../../domain/wire/access.ts";
import type { Db } from "../db/dialect.ts";
import { selectRows } from "../db/item-queries.ts";
import { withIds } from "../items/read-items.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { Access } from "./access.ts";

const USERS_PER_STATEMENT = 50;

/** Those of the users who may read a row, by the same resolver that would answer their own request. */
export async function readersAmong(
  db: Db,
  workspace: Workspace,
  users: readonly User[],
  collection: Collection,
  id: string,
): Promise<User[]> {
  const active = users.filter(({ disabled }) => !disabled);
  const readers: User[] = [];
  for (let from = 0; from < active.length; from += USERS_PER_STATEMENT) {
    const some = active.slice(from, from + USERS_PER_STATEMENT);
    const tests = some.map((user) => {
      const caller = {
        user: { ...user, locale: null, timezone: null },
        credential: { kind: "session", id: "" },
        expiresAt: 0,
      } as const;
      return Access.of(workspace, caller).grant(collection, "read").rows;
    });
    const [found] = await selectRows(db, {
      collection,
      where: withIds([id]),
      now: new Date().toISOString(),
      attributes: [ID],
      tests,
    });
    readers.push(...some.filter((_, at) => found?.verdicts[at]));
  }
  return readers;
}
