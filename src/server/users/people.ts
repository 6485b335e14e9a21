import { sql } from "kysely";
import type { Person } from "../../domain/wire/teamwork.ts";
import type { Db } from "../db/dialect.ts";

/** Looks names up in one statement. A user who is gone is null. */
export async function peopleOf(
  { kysely, dialect }: Db,
  ids: readonly (string | null)[],
): Promise<(id: string | null) => Person | null> {
  const wanted = [...new Set(ids.flatMap((id) => id ?? []))];
  const query = sql<Person>`select id, name from dragoman_users where ${dialect.isIn(sql`id`, wanted, "text")}`;
  const people = new Map<string | null, Person>(
    (await query.execute(kysely)).rows.map((person) => [person.id, person]),
  );
  return (id) => people.get(id) ?? null;
}
