import type { Command } from "./command.ts";
import { FILE_COMMANDS } from "./commands/file-commands.ts";

export const COMMANDS: Record<string, Command> = {
  serve: { operands: [], help: "Serve the admin and the API", load: () => import("./commands/serve.ts") },
  ...FILE_COMMANDS,
};
