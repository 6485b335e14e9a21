import { setTimeout as pause } from "node:timers/promises";
import type { Cluster } from "./cluster.ts";
import { type Random, randomOf } from "./random.ts";
import { importStory, type Kind, type RowStory, type Shape, type Step, type Story } from "./stories.ts";
import { tableStory, writeStory } from "./stories.ts";
import { until } from "./until.ts";

const WRITERS = 3;

export interface Tally {
  acknowledged: number;
  /** The connection broke before the answer came. */
  cutOff: number;
  /** Answered with `UNAVAILABLE`. */
  refused: number;
}

const tally = (): Tally => ({ acknowledged: 0, cutOff: 0, refused: 0 });

/** Writers, an importer and a designer, each telling one story after another until they are stopped. */
export class Load {
  readonly rowStories: RowStory[] = [];
  readonly tableStories: Story<Shape>[] = [];
  /** Answers that no fault excuses, and requests that got none in time. */
  readonly surprises: string[] = [];
  readonly tallies: Record<Kind, Tally> = { write: tally(), import: tally(), "schema change": tally() };
  readonly #cluster: Cluster;
  readonly #actors: Promise<void>[] = [];
  readonly #lastMs = new Map<Kind, number>();
  #onSend: ((kind: Kind, node: number) => void) | undefined;
  #stopped = false;

  constructor(cluster: Cluster, seed: number) {
    this.#cluster = cluster;
    const act = <S extends Story<unknown>>(
      actor: string,
      restMs: number,
      told: S[],
      write: (name: string, random: Random) => S,
    ): void => void this.#actors.push(this.#act(actor, restMs, told, write, seed));
    for (let at = 0; at < WRITERS; at++) act(`writer${at}`, 20, this.rowStories, writeStory);
    act("importer", 500, this.rowStories, importStory);
    act("table", 50, this.tableStories, tableStory);
  }

  /** Resolves once a further request of each of these kinds has been acknowledged. */
  async progress(kinds: readonly Kind[]): Promise<void> {
    const before = structuredClone(this.tallies);
    await until(`an acknowledged ${kinds.join(", ")}`, () =>
      kinds.every((kind) => this.tallies[kind].acknowledged > before[kind].acknowledged),
    );
  }

  /** Resolves some way into the next request of a kind, going by how long the last one took. Gives its node. */
  async partWayInto(kind: Kind, fraction: number): Promise<number> {
    const sent = Promise.withResolvers<number>();
    this.#onSend = (sending, node) => sending === kind && sent.resolve(node);
    const node = await sent.promise;
    await pause((this.#lastMs.get(kind) ?? 0) * fraction);
    return node;
  }

  async stop(): Promise<void> {
    this.#stopped = true;
    await Promise.all(this.#actors);
  }

  async #act<S extends Story<unknown>>(
    actor: string,
    restMs: number,
    told: S[],
    write: (name: string, random: Random) => S,
    seed: number,
  ): Promise<void> {
    for (let count = 0; !this.#stopped; count++) {
      const name = `${actor}_${count}`;
      const random = randomOf(seed, name);
      const story = write(name, random);
      told.push(story);
      for (const step of story.steps) {
        const node = random(this.#cluster.nodes.length);
        do await pause(restMs);
        while (!this.#stopped && !this.#cluster.urlOf(node));
        if (this.#stopped) return;
        story.inDoubt = !(await this.#send(node, step));
        if (story.inDoubt) break;
        story.acknowledged++;
      }
    }
  }

  async #send(node: number, step: Step<unknown>): Promise<boolean> {
    const { kind, method, path } = step;
    const began = performance.now();
    this.#onSend?.(kind, node);
    try {
      const { status, text } = await this.#cluster.send(node, step);
      if (status === 503) this.tallies[kind].refused++;
      else if (status >= 300) this.surprises.push(`${method} ${path} answered ${status}: ${text}`);
      if (status >= 300) return false;
      this.#lastMs.set(kind, performance.now() - began);
      this.tallies[kind].acknowledged++;
      return true;
    } catch (error) {
      if ((error as Error).name === "TimeoutError") this.surprises.push(`${method} ${path} got no answer`);
      this.tallies[kind].cutOff++;
      return false;
    }
  }
}
