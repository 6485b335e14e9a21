import type { Command } from "../command.ts";

export const FILE_COMMANDS: Record<string, Command> = {};
