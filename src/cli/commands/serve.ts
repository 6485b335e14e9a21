import { startServer } from "../../server/server.ts";
import type { Invocation } from "../command.ts";

export async function run({ config }: Invocation): Promise<void> {
  // Not `once`: a terminal signals the launcher and us alike, and the second signal would cut the shutdown short.
  const stopped = new Promise((resolve) =>
    process.on("SIGINT", resolve).on("SIGTERM", resolve).on("SIGHUP", resolve).on("disconnect", resolve),
  );
  const server = await startServer(config);
  const setup = server.setupUrl ? `\n\nCreate the first account at\n\n  ${server.setupUrl}\n` : "";
  console.log(`Dragoman is listening on ${server.url}${setup}`);
  await stopped;
  await server.close();
}
