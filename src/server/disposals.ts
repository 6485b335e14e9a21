import type { Logger } from "pino";

/** Clean-up steps, run once, last first. One that fails is logged and stops no other. */
export class Disposals {
  readonly #log: Logger;
  readonly #steps: (() => unknown)[] = [];
  #running: Promise<void> | undefined;

  constructor(log: Logger) {
    this.#log = log;
  }

  /** A step that comes after the others have run is run at once. */
  onDispose(step: () => unknown): void {
    this.#steps.push(step);
    this.#running &&= this.#running.then(() => this.#drain());
  }

  run(): Promise<void> {
    return (this.#running ??= this.#drain());
  }

  async #drain(): Promise<void> {
    for (let step = this.#steps.pop(); step; step = this.#steps.pop()) {
      try {
        await step();
      } catch (error) {
        this.#log.error({ err: error }, "A service could not be disposed");
      }
    }
  }
}
