import { DEFAULT_FILTER_LIMITS } from "../domain/filter/scope.ts";
import { OperatorError } from "./operator-error.ts";

interface Reader<T> {
  expects: string;
  read(text: string): T | undefined;
}

interface Setting<T> {
  env: string;
  help: string;
  reader: Reader<T>;
  fallback: string | undefined;
}

const text: Reader<string> = { expects: "text", read: (value) => value };

function wholeNumber(min: number, max?: number): Reader<number> {
  return {
    expects: max ? `a whole number from ${min} to ${max}` : `a whole number of at least ${min}`,
    read: (value) => (/^\d{1,15}$/.test(value) && +value >= min && +value <= (max ?? Infinity) ? +value : undefined),
  };
}

function url(...protocols: string[]): Reader<string> {
  return {
    expects: `a URL that starts with ${protocols.map((protocol) => `${protocol}://`).join(" or ")}`,
    read: (value) => (protocols.some((protocol) => value.startsWith(`${protocol}://`)) ? value : undefined),
  };
}

const origin: Reader<string> = {
  expects: "an address without a path, such as https://data.example.com",
  read(value) {
    const parsed = URL.parse(value);
    return parsed && /^https?:$/.test(parsed.protocol) && parsed.pathname === "/" ? parsed.origin : undefined;
  },
};

const MS_BY_UNIT: Record<string, number> = { s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };
const duration: Reader<number> = {
  expects: "a duration such as 30s, 15m, 12h or 7d",
  read: (value) => (/^\d{1,6}[smhd]$/.test(value) ? parseInt(value) * (MS_BY_UNIT[value.slice(-1)] ?? 0) : undefined),
};

function oneOf(...words: string[]): Reader<string> {
  return { expects: `one of ${words.join(", ")}`, read: (value) => words.find((word) => word === value) };
}

function setting<T>(env: string, reader: Reader<T>, fallback: string | number, help: string): Setting<T> {
  return { env, help, reader, fallback: String(fallback) };
}

function optional<T>(env: string, reader: Reader<T>, help: string): Setting<T | undefined> {
  return { env, help, reader, fallback: undefined };
}

function limit(name: string, fallback: number, help: string): Setting<number> {
  return setting(`DRAGOMAN_MAX_${name}`, wholeNumber(1), fallback, help);
}

export const POSTGRES_URL: Reader<string> = url("postgres", "postgresql");

/** Every setting. Its environment variable, its flag and its line in `--help` all come from here. */
export const SETTINGS = {
  port: setting("PORT", wholeNumber(0, 65535), 4400, "Port to listen on; 0 takes a free one"),
  host: setting("DRAGOMAN_HOST", text, "127.0.0.1", "Address to listen on"),
  dataDir: setting("DRAGOMAN_DATA_DIR", text, "./data", "Folder of the SQLite database"),
  publicUrl: optional("DRAGOMAN_PUBLIC_URL", origin, "Address that people use, if behind a proxy"),
  databaseUrl: optional("DATABASE_URL", POSTGRES_URL, "PostgreSQL in place of SQLite"),
  redisUrl: optional("REDIS_URL", url("redis", "rediss"), "Redis, to wake other nodes without LISTEN/NOTIFY"),
  adminEmail: optional("DRAGOMAN_ADMIN_EMAIL", text, "Makes the first admin, in place of the set-up link"),
  adminPassword: optional("DRAGOMAN_ADMIN_PASSWORD", text, "That admin's password"),
  config: optional("DRAGOMAN_CONFIG", text, "File with extensions, if not ./dragoman.config.ts"),
  trustedProxies: setting("DRAGOMAN_TRUSTED_PROXIES", wholeNumber(0), 0, "Proxies that add to X-Forwarded-For"),
  logLevel: setting(
    "DRAGOMAN_LOG_LEVEL",
    oneOf("debug", "info", "warn", "error", "silent"),
    "info",
    "Least level logged",
  ),
  feedRetention: setting("DRAGOMAN_FEED_RETENTION", duration, "7d", "How far back a feed can resume"),
  historyRetention: optional("DRAGOMAN_HISTORY_RETENTION", duration, "How long row history is kept; unset, for ever"),
  outboundAllow: optional("DRAGOMAN_OUTBOUND_ALLOW", text, "Private hosts that automations may call, comma-separated"),
  maxBodyBytes: limit("BODY_BYTES", 5 * 1024 * 1024, "Size of a JSON body"),
  maxImportBytes: limit("IMPORT_BYTES", 200 * 1024 * 1024, "Size of an imported file"),
  maxUnpackedBytes: limit("UNPACKED_BYTES", 1024 * 1024 * 1024, "Size of a workbook once unpacked"),
  maxRows: limit("ROWS", 1000, "Rows in a page or in one write"),
  maxFilterDepth: limit("FILTER_DEPTH", DEFAULT_FILTER_LIMITS.depth, "Nesting of a filter"),
  maxFilterConditions: limit("FILTER_CONDITIONS", DEFAULT_FILTER_LIMITS.conditions, "Conditions in a filter"),
  maxFilterValues: limit("FILTER_VALUES", DEFAULT_FILTER_LIMITS.values, "Values in a filter's list"),
  maxQueryDepth: limit("QUERY_DEPTH", 12, "Nesting of a GraphQL operation"),
  maxQueryFields: limit("QUERY_FIELDS", 1000, "Fields written in a GraphQL document"),
  maxQueryCost: limit("QUERY_COST", 250_000, "Cost of a GraphQL operation"),
  maxFailedSignIns: limit("FAILED_SIGN_INS", 10, "Failed sign-ins a minute, per address and per account"),
  maxFlowDepth: limit("FLOW_DEPTH", 8, "Flows set off in a chain by other flows"),
  maxFeedLag: limit("FEED_LAG", 1000, "Events that a stalled subscriber may fall behind"),
};

export type SettingName = keyof typeof SETTINGS;

export type Config = { [Name in SettingName]: (typeof SETTINGS)[Name] extends Setting<infer T> ? T : never } & {
  /** `NODE_ENV=development`: unexpected errors show their cause. */
  development: boolean;
};

export function flagOf(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** A flag wins over its environment variable; an empty variable counts as unset. */
export function readConfig(env: NodeJS.ProcessEnv, flags: Record<string, unknown> = {}): Config {
  const values = Object.entries<Setting<unknown>>(SETTINGS).map(([name, { env: variable, reader, fallback }]) => {
    const flag = flags[flagOf(name)];
    const given = typeof flag === "string" ? flag : env[variable] || fallback;
    const value = given === undefined ? undefined : reader.read(given);
    if (given !== undefined && value === undefined) {
      // A URL may hold a password, so it is not repeated.
      const shown = given.includes("@") ? "" : `, not "${given}"`;
      throw new OperatorError(`${flag === given ? `--${flagOf(name)}` : variable} must be ${reader.expects}${shown}.`);
    }
    return [name, value];
  });
  return { ...Object.fromEntries(values), development: env.NODE_ENV === "development" } as Config;
}
