import { type Logger, pino } from "pino";
import { Callers } from "./auth/callers.ts";
import type { LoadSessions } from "./auth/sessions.ts";
import { Bus } from "./bus/bus.ts";
import { Clock } from "./clock.ts";
import { Designer } from "./collections/designer.ts";
import type { Config } from "./config.ts";
import { type Database, openDatabase, requireWorkspaceAt } from "./db/database.ts";
import { errorReporter, type ReportError } from "./errors/report-error.ts";
import type { LoadedExtension } from "./extensions/prepare-extension.ts";
import { Feed } from "./feed/feed.ts";
import { LogWatcher } from "./feed/log-watcher.ts";
import { Nudges } from "./feed/nudges.ts";
import { connectWakeUps } from "./feed/wake-ups.ts";
import type { ItemsDependencies } from "./items/items.ts";
import { once } from "./once.ts";
import { Visits } from "./visits.ts";
import { WorkspaceStore } from "./workspace/workspace-store.ts";

/** A workspace's services without any listener: what the server and the commands are both made of. */
export interface Core extends ItemsDependencies {
  config: Config;
  database: Database;
  log: Logger;
  bus: Bus;
  nudges: Nudges;
  watcher: LogWatcher;
  sessions: LoadSessions;
  visits: Visits;
  designer: Designer;
  extensions: readonly LoadedExtension[];
  feed: Feed;
  reportError: ReportError;
  close(): Promise<void>;
}

export interface CoreOptions {
  /** Default: JSON lines on standard error. */
  log?: Logger;
  extensions?: readonly LoadedExtension[];
  onStatement?: (sql: string) => void;
}

/** The composition root. Nothing is global, so one process can hold several. */
export async function openCore(config: Config, options: CoreOptions = {}): Promise<Core> {
  const log = options.log ?? pino({ level: config.logLevel }, process.stderr);
  const database = await openDatabase(config, options.onStatement);
  const bus = await Bus.open(config, database, log);
  const { extensions = [] } = options;
  const clock = new Clock();
  const store = new WorkspaceStore(database, () => onWrite());
  const watcher = new LogWatcher(database, store);
  const onWrite: () => void = connectWakeUps(watcher, bus);
  const limits = {
    rows: config.maxRows,
    filter: { depth: config.maxFilterDepth, conditions: config.maxFilterConditions, values: config.maxFilterValues },
  };
  const items: ItemsDependencies = { database, store, clock, limits, onWrite };
  const sessions = once(async () =>
    (await import("./auth/better-auth.ts")).createSessions(database, config.publicUrl, log),
  );
  const visits = new Visits(new Callers(database, sessions), items);
  return {
    ...items,
    config,
    log,
    bus,
    nudges: new Nudges(bus),
    watcher,
    sessions,
    visits,
    designer: new Designer(
      items,
      extensions.map(({ names }) => names),
    ),
    extensions,
    feed: new Feed({ watcher, clock, config, visits, database }, limits),
    reportError: errorReporter(database.dialect, log, config.development),
    async close() {
      await bus.close();
      await database.close();
    },
  };
}

/** Runs a command on an existing workspace. A server that is running on it notices the changes by itself. */
export async function withCore<T>(config: Config, work: (core: Core) => Promise<T>): Promise<T> {
  await requireWorkspaceAt(config);
  const core = await openCore(config);
  try {
    return await work(core);
  } finally {
    await core.close();
  }
}
