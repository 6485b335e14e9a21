import { z } from "zod";
import { notFound } from "../../domain/errors/failure.ts";
import type { Db } from "../db/dialect.ts";
import { parseInput, storableText } from "../errors/parse-input.ts";
import type { ApiContext } from "../http/api-env.ts";

/** Of each final status apart, so that a flood of successes pushes no failure out. */
export const KEPT_PER_STATUS = 1000;
/** Past this many waiting deliveries or runs, further events stay in the change log until there is room. */
export const MAX_PENDING = 1000;

type LogTable = "dragoman_deliveries" | "dragoman_flow_runs";

export function found<T>(value: T | undefined): T {
  if (value === undefined) throw notFound({ reason: "automation_not_found" });
  return value;
}

export async function trimLog(
  { kysely }: Db,
  table: LogTable,
  automationId: string,
  status: "succeeded" | "stopped" | "failed",
): Promise<void> {
  const alike = kysely
    .selectFrom(table)
    .select("id")
    .where("automationId", "=", automationId)
    .where("status", "=", status);
  await kysely
    .deleteFrom(table)
    .where("automationId", "=", automationId)
    .where("status", "=", status)
    .where("id", "<=", alike.orderBy("id", "desc").limit(1).offset(KEPT_PER_STATUS))
    .execute();
}

export async function countPending({ kysely }: Db, table: LogTable, automationId: string): Promise<number> {
  const { count } = await kysely
    .selectFrom(table)
    .select(({ fn }) => fn.countAll<number>().as("count"))
    .where("automationId", "=", automationId)
    .where("status", "=", "pending")
    .executeTakeFirstOrThrow();
  return count;
}

/** A page of a log, newest first. `before` is the last id of the page before. */
export interface LogPage<Status> {
  status?: Status | undefined;
  before?: string | undefined;
  limit: number;
}

export function logPageIn<Status extends string>(c: ApiContext, statuses: readonly Status[]): LogPage<Status> {
  const page = z.object({
    status: z.enum(statuses).optional(),
    before: storableText.optional(),
    limit: z.coerce.number().int().min(1).max(1000).default(50),
  });
  return parseInput(page, c.req.query());
}
