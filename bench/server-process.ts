import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as pause } from "node:timers/promises";

export interface ServerProcess {
  /** From the launch to the first answer. */
  startMs: number;
  residentMiB(): number;
  stop(): Promise<void>;
}

const START_LIMIT_MS = 120_000;

/** Runs a shell command that serves `healthUrl`, and waits for that to answer. */
export async function launch(
  command: string,
  healthUrl: string,
  env: Record<string, string> = {},
): Promise<ServerProcess> {
  const started = performance.now();
  const child = spawn("sh", ["-c", `exec ${command}`], {
    env: { ...process.env, ...env },
    stdio: ["ignore", "ignore", "inherit"],
  });
  const ended = once(child, "exit");
  const kill = (): boolean => child.kill();
  process.on("exit", kill);
  while (
    !(await fetch(healthUrl).then(
      ({ ok }) => ok,
      () => false,
    ))
  ) {
    if (child.exitCode !== null || performance.now() - started > START_LIMIT_MS)
      throw new Error(`No answer from: ${command}`);
    await pause(10);
  }
  return {
    startMs: performance.now() - started,
    residentMiB: () => Number(execFileSync("ps", ["-o", "rss=", "-p", String(child.pid)])) / 1024,
    async stop() {
      process.off("exit", kill);
      kill();
      await ended;
    },
  };
}
