import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { PACKAGE_FOLDER } from "../package-files.ts";

const MAIN = join(PACKAGE_FOLDER, "src/cli/main.ts");

interface Options {
  cwd?: string;
  input?: string;
  /** An installed `dragoman`. Default: the sources. */
  command?: string;
}

/** Settings of the machine that runs the tests must not reach the server under test. */
export function cleanEnv(env: Record<string, string>) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(DRAGOMAN_|PORT$|DATABASE_URL|REDIS_URL)/.test(name),
  );
  return { ...Object.fromEntries(inherited), ...env };
}

/** Starts `dragoman` with arguments. It is killed when the test ends, if it still runs. */
export function spawnDragoman(args: string[], env: Record<string, string>, options: Options = {}) {
  const [command, ...first] = options.command ? [options.command] : [process.execPath, MAIN];
  const child = spawn(command, [...first, ...args], { env: cleanEnv(env), cwd: options.cwd });
  const output = { stdout: "", stderr: "" };
  child.stdout.on("data", (chunk) => (output.stdout += chunk));
  child.stderr.on("data", (chunk) => (output.stderr += chunk));
  child.stdin.end(options.input);
  const ended = once(child, "close").then(([code]) => ({ code, ...output }));
  onTestFinished(async () => {
    child.kill("SIGKILL");
    await ended;
  });
  return { child, output, ended };
}

/** Runs a command to its end. */
export function runDragoman(args: string[], env: Record<string, string> = {}, options?: Options) {
  return spawnDragoman(args, env, options).ended;
}

/** A server in a process of its own, for tests that kill one. */
export async function startServerProcess(env: Record<string, string>, options?: Options) {
  const { child, output, ended } = spawnDragoman(["serve"], { PORT: "0", ...env }, options);
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on("data", () => {
      const found = /listening on (\S+)\n/.exec(output.stdout)?.[1];
      if (found) resolve(found);
    });
    void ended.then(({ stderr }) => reject(new Error(`The server did not start: ${stderr}`)));
  });
  return {
    url,
    output,
    kill(signal: NodeJS.Signals = "SIGKILL") {
      child.kill(signal);
      return ended;
    },
  };
}
