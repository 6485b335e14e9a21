import { flagOf, SETTINGS } from "../../server/config.ts";

/** A command's own flags as the parameters of its route: `--dry-run` is `dryRun=true`. */
export function routeParameters(flags: Record<string, unknown>): Record<string, string> {
  const settings = Object.keys(SETTINGS).map(flagOf);
  const own = Object.entries(flags).filter(([flag]) => !settings.includes(flag));
  const camelCase = (flag: string): string => flag.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  return Object.fromEntries(own.map(([flag, value]) => [camelCase(flag), String(value)]));
}
