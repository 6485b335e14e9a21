import { setTimeout as pause } from "node:timers/promises";
import type { Bus } from "../bus/bus.ts";
import type { ListenOptions, Topic } from "./api.ts";

export interface Listening {
  bus: Bus;
  signal: AbortSignal;
  /** How many messages may wait for a slow client before it is cut off. */
  maxLag: number;
  cutOff(): void;
}

function channelOf({ name }: Topic<unknown>): string {
  return `topic ${name}`;
}

/** Each listener gets its own copy, through JSON, so that one node behaves as several do. */
export function publish<Payload>(bus: Bus, topic: Topic<Payload>, payload: Payload): Promise<void> {
  return bus.publish(channelOf(topic), JSON.stringify(payload ?? null));
}

export function listen<Payload>(
  listening: Listening,
  topics: readonly Topic<Payload>[],
  { filter, throttleMs = 0 }: ListenOptions<Payload>,
): AsyncIterable<Payload> {
  const { bus, signal } = listening;
  const arrived: string[] = [];
  let wake: (() => void) | undefined;
  // Subscribed now and not at the first `next`, so that nothing is missed between reading a value and waiting for more.
  const stops = [...new Set(topics.map(channelOf))].map((channel) =>
    bus.subscribe(channel, (json) => {
      if (arrived.push(json as string) > listening.maxLag) overflow();
      wake?.();
    }),
  );
  function stop(): void {
    for (const unsubscribe of stops) unsubscribe();
    wake?.();
  }
  function overflow(): void {
    if (throttleMs > 0) {
      arrived.shift();
      return;
    }
    stop();
    listening.cutOff();
  }
  if (signal.aborted) stop();
  signal.addEventListener("abort", stop);

  async function* messages(): AsyncGenerator<Payload> {
    try {
      while (!signal.aborted) {
        const json = throttleMs > 0 ? arrived.pop() : arrived.shift();
        if (json === undefined) {
          await new Promise<void>((resolve) => (wake = resolve));
          continue;
        }
        const older = arrived.length;
        const payload = JSON.parse(json) as Payload;
        if (filter && !(await filter(payload))) continue;
        if (throttleMs > 0) arrived.splice(0, older);
        yield payload;
        if (throttleMs > 0) await pause(throttleMs, undefined, { signal }).catch(() => {});
      }
    } finally {
      stop();
    }
  }
  return messages();
}
