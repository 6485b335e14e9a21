import { type ChildProcess, spawn, type SpawnOptions } from "node:child_process";
import { once } from "node:events";
import { until } from "./until.ts";

/** A server that the run starts, stops and starts again. It never outlives the run. */
export class Daemon {
  /** What it printed when it became ready. Undefined while it is down. */
  ready: RegExpExecArray | undefined;
  /** All that it has printed, over all its lives. */
  output = "";
  readonly #launch: () => ChildProcess;
  readonly #readyLine: RegExp;
  readonly #hardStop: NodeJS.Signals;
  #child: ChildProcess | undefined;

  constructor(
    [command, ...args]: [string, ...string[]],
    readyLine: RegExp,
    options: SpawnOptions & { killSignal?: NodeJS.Signals } = {},
  ) {
    this.#launch = () => spawn(command, args, { ...options, stdio: ["ignore", "pipe", "pipe"] });
    this.#readyLine = readyLine;
    this.#hardStop = options.killSignal ?? "SIGKILL";
  }

  get pid(): number | undefined {
    return this.#child?.pid;
  }

  async start(): Promise<void> {
    const child = (this.#child = this.#launch());
    const from = this.output.length;
    const abandon = (): boolean => child.kill(this.#hardStop);
    process.on("exit", abandon);
    for (const stream of [child.stdout, child.stderr]) stream?.on("data", (text) => (this.output += String(text)));
    child.on("error", ({ message }) => (this.output += message));
    child.on("close", () => {
      process.off("exit", abandon);
      this.#child = this.ready = undefined;
    });
    await until(`${child.spawnfile} to start`, () => {
      if (!this.#child) throw new Error(`${child.spawnfile} did not start: ${this.output.slice(from)}`);
      this.ready = this.#readyLine.exec(this.output.slice(from)) ?? undefined;
      return this.ready !== undefined;
    });
  }

  async stop(signal: NodeJS.Signals = this.#hardStop): Promise<void> {
    this.ready = undefined;
    if (this.#child?.kill(signal)) await once(this.#child, "close");
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.stop();
  }
}
