import { extname, join } from "node:path";
import { parentPort, Worker } from "node:worker_threads";
import { codeOf, messageOf } from "../../operator-error.ts";
import { PACKAGE_FOLDER } from "../../package-files.ts";

type Answer<Reply> = { id: number } & ({ reply: Reply } | { error: { message: string; code: string } });

const IDLE_MS = 30_000;

/** The built server has each thread as an entry of its own. */
function scriptOf(name: string): string {
  return extname(import.meta.filename) === ".ts"
    ? join(import.meta.dirname, `${name}.ts`)
    : join(PACKAGE_FOLDER, `dist/server/${name}.js`);
}

/** A worker thread that answers requests. It starts with the first and ends after a while without work. */
export class HelperThread<Request, Reply> {
  readonly #name: string;
  readonly #data: unknown;
  readonly #waiting = new Map<number, PromiseWithResolvers<Reply>>();
  #worker: Worker | undefined;
  #timer: NodeJS.Timeout | undefined;
  #requests = 0;

  constructor(name: "scan-thread" | "search-thread", data: unknown) {
    this.#name = name;
    this.#data = data;
  }

  get load(): number {
    return this.#waiting.size;
  }

  ask(request: Request): Promise<Reply> {
    const answer = Promise.withResolvers<Reply>();
    const id = ++this.#requests;
    this.#waiting.set(id, answer);
    clearTimeout(this.#timer);
    (this.#worker ??= this.#start()).postMessage({ id, request });
    return answer.promise;
  }

  async stop(cause: unknown = new Error("The database is closing.")): Promise<void> {
    const worker = this.#worker;
    this.#worker = undefined;
    clearTimeout(this.#timer);
    for (const { reject } of this.#waiting.values()) reject(cause);
    this.#waiting.clear();
    await worker?.terminate();
  }

  #start(): Worker {
    const worker = new Worker(scriptOf(this.#name), { workerData: this.#data, execArgv: [] });
    worker.on("error", (error) => void (this.#worker === worker && this.stop(error)));
    return worker.on("message", (answer: Answer<Reply>) => {
      const waiting = this.#waiting.get(answer.id);
      this.#waiting.delete(answer.id);
      if ("reply" in answer) waiting?.resolve(answer.reply);
      else waiting?.reject(Object.assign(new Error(answer.error.message), { code: answer.error.code }));
      if (this.#waiting.size === 0) this.#timer = setTimeout(() => void this.stop(), IDLE_MS).unref();
    });
  }
}

/** The other end, in the thread. */
export function answerRequests<Request>(answer: (request: Request) => unknown): void {
  parentPort?.on("message", ({ id, request }: { id: number; request: Request }) => {
    try {
      parentPort?.postMessage({ id, reply: answer(request) });
    } catch (error) {
      parentPort?.postMessage({ id, error: { message: messageOf(error), code: codeOf(error) } });
    }
  });
}
