import type { Nudge } from "../../domain/wire/feed.ts";
import type { Bus } from "../bus/bus.ts";

const EVERYONE = "nudge";

/** Tells signed-in people, on any node, to ask again for something that is not in the change log. */
export class Nudges {
  readonly #bus: Bus;

  constructor(bus: Bus) {
    this.#bus = bus;
  }

  send(userIds: Iterable<string>, nudge: Nudge): void {
    for (const id of new Set(userIds)) void this.#bus.publish(`nudge ${id}`, nudge);
  }

  /** Only to the streams on this node. */
  sendHere(userIds: Iterable<string>, nudge: Nudge): void {
    for (const id of new Set(userIds)) this.#bus.publishHere(`nudge ${id}`, nudge);
  }

  broadcast(nudge: Nudge): void {
    void this.#bus.publish(EVERYONE, nudge);
  }

  /** Gives the function that stops listening. */
  listen(userId: string, listener: (nudge: Nudge) => void): () => void {
    const stops = [EVERYONE, `nudge ${userId}`].map((topic) =>
      this.#bus.subscribe(topic, (nudge) => listener(nudge as Nudge)),
    );
    return () => stops.forEach((stop) => stop());
  }
}
