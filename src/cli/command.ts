import type { ParseArgsOptionsConfig } from "node:util";
import type { Config } from "../server/config.ts";

export interface Invocation {
  config: Config;
  /** One for each of the command's `operands`; an optional one may be missing. */
  operands: string[];
  flags: Record<string, unknown>;
}

export interface Command {
  /** As shown in the help: `<file>` is required, `[file]` is not. */
  operands: string[];
  help: string;
  /** Its own flags. Every command also takes the settings. */
  options?: Record<string, ParseArgsOptionsConfig[string] & { help: string }>;
  /** Loaded on use, so that `--help` and each command pay only for themselves. */
  load(): Promise<{ run(invocation: Invocation): Promise<void> }>;
}
