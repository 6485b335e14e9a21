import { sql } from "kysely";
import { Failure } from "../../domain/errors/failure.ts";
import type { Db } from "./dialect.ts";

/** Within a transaction: if `work` is refused, undoes what it wrote and gives the refusal, and the rest can go on. */
export async function attempt<T>({ kysely }: Db, work: () => Promise<T>): Promise<T | Failure> {
  await sql`savepoint attempt`.execute(kysely);
  const outcome = await work().catch(async (error: unknown) => {
    if (!(error instanceof Failure)) throw error;
    await sql`rollback to savepoint attempt`.execute(kysely);
    return error;
  });
  await sql`release savepoint attempt`.execute(kysely);
  return outcome;
}
