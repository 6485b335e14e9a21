import type { Command } from "./command.ts";
import { FILE_COMMANDS } from "./commands/file-commands.ts";

export const COMMANDS: Record<string, Command> = {
  serve: { operands: [], help: "Serve the admin and the API", load: () => import("./commands/serve.ts") },
  ...FILE_COMMANDS,
  backup: {
    operands: ["<file>"],
    help: "Write the whole workspace to one file, also while it is being served",
    load: () => import("./commands/backup.ts"),
  },
  restore: {
    operands: ["<file>"],
    help: "Fill a new SQLite or PostgreSQL database from a backup",
    options: { replace: { type: "boolean", help: "Set an existing SQLite workspace aside first" } },
    load: () => import("./commands/restore.ts"),
  },
  "reset-password": {
    operands: ["<email>"],
    help: "Print a one-time link at which a user sets a new password",
    options: { "password-stdin": { type: "boolean", help: "Set the password from standard input instead" } },
    load: () => import("./commands/reset-password.ts"),
  },
  schema: {
    operands: ["[file]"],
    help: "Write the GraphQL schema to a file, or print it",
    load: () => import("./commands/schema.ts"),
  },
};
