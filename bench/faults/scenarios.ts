import { chmodSync, mkdirSync, mkdtempDisposableSync } from "node:fs";
import { join } from "node:path";
import type { Place } from "./cluster.ts";
import { limitedFiles, mountDisk } from "./disk.ts";
import { fullDisk, kills, postgresRestarts, redisRestarts } from "./faults.ts";
import { startPostgres, startRedis } from "./services.ts";
import { type Fault, type Outcome, runTrial } from "./trial.ts";

export interface Scenario {
  database: "sqlite" | "postgres";
  fault: "kill" | "disk" | "postgres" | "redis";
  count: number;
}

export interface ScenarioOptions {
  seed: number;
  /** Where its temporary folder goes. */
  parent: string;
  /** Without it, a file-size limit stands in for the full disk. */
  mayMount: boolean;
}

export const FULL_RUN: Scenario[] = [
  { database: "sqlite", fault: "kill", count: 50 },
  { database: "sqlite", fault: "disk", count: 3 },
  { database: "postgres", fault: "kill", count: 50 },
  { database: "postgres", fault: "disk", count: 3 },
  { database: "postgres", fault: "postgres", count: 6 },
  { database: "postgres", fault: "redis", count: 3 },
];

/** Sets up all that a scenario needs in a temporary folder, and says what ran. No outcome means that nothing could. */
export async function runScenario(
  { database, fault, count }: Scenario,
  { seed, parent, mayMount }: ScenarioOptions,
): Promise<{ what: string; outcome?: Outcome }> {
  using scratch = mkdtempDisposableSync(join(parent, "dragoman-faults-"));
  const dataDir = join(scratch.path, "data");
  mkdirSync(dataDir);
  // PostgreSQL may run as another user.
  chmodSync(scratch.path, 0o711);
  using mounted = fault === "disk" && mayMount ? mountDisk(dataDir) : undefined;
  if (fault === "disk" && database === "postgres" && !mounted) return { what: "full disk: NOT RUN, cannot mount" };
  await using postgres = database === "postgres" ? await startPostgres(dataDir) : undefined;
  await using redis = fault === "redis" ? await startRedis(scratch.path) : undefined;

  const place: Place = { dataDir, databaseUrl: postgres?.url, redisUrl: redis?.url };
  const run = async (what: string, loose: Fault): ReturnType<typeof runScenario> => ({
    what: `${count} × ${what}`,
    outcome: await runTrial(place, scratch.path, seed, loose),
  });
  if (fault === "kill") return await run("SIGKILL", kills(count));
  if (redis) return await run("restart of Redis", redisRestarts(count, redis));
  if (postgres && fault === "postgres") return await run("restart of PostgreSQL", postgresRestarts(count, postgres));
  const disk = mounted ?? limitedFiles();
  return await run(`full disk (${disk.kind})`, fullDisk(count, disk, postgres));
}
