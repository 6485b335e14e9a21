import type { Command } from "./command.ts";

export const COMMANDS: Record<string, Command> = {
  serve: { operands: [], help: "Serve the admin and the API", load: () => import("./serve.ts") },
};
