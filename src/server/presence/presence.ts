import { PRESENCE_BEAT_MS } from "../../domain/wire/teamwork.ts";
import type { Bus } from "../bus/bus.ts";
import type { Nudges } from "../feed/nudges.ts";

export interface RowName {
  collection: string;
  id: string;
}

export interface Beat extends RowName {
  userId: string;
  name: string;
  tab: string;
  field: string | null;
  leaving?: boolean;
}

const TOPIC = "presence";
/** Browsers slow the timers of a hidden tab, so one missed beat is not yet a departure. */
const LIFETIME_MS = PRESENCE_BEAT_MS * 2.5;
const MAX_TABS = 100_000;

function rowKey({ collection, id }: RowName): string {
  return `${collection}/${id}`;
}

/** Who has which row open. Every node hears every beat and forgets it soon, so there is nothing to store or repair. */
export class Presence {
  readonly #bus: Bus;
  readonly #nudges: Nudges;
  readonly #byRow = new Map<string, Map<string, Beat & { expiry: NodeJS.Timeout }>>();
  #tabs = 0;

  constructor(bus: Bus, nudges: Nudges) {
    this.#bus = bus;
    this.#nudges = nudges;
    bus.subscribe(TOPIC, (beat) => this.#hear(beat as Beat));
  }

  beat(beat: Beat): Promise<void> {
    return this.#bus.publish(TOPIC, beat);
  }

  at(row: RowName): Beat[] {
    return [...(this.#byRow.get(rowKey(row))?.values() ?? [])];
  }

  #hear(beat: Beat): void {
    const key = `${beat.userId} ${beat.tab}`;
    const tabs = this.#byRow.get(rowKey(beat)) ?? new Map<string, Beat & { expiry: NodeJS.Timeout }>();
    const former = tabs.get(key);
    if (!former && (beat.leaving || this.#tabs >= MAX_TABS)) return;
    clearTimeout(former?.expiry);
    this.#tabs -= tabs.size;
    if (beat.leaving) tabs.delete(key);
    else
      tabs.set(key, { ...beat, expiry: setTimeout(() => this.#hear({ ...beat, leaving: true }), LIFETIME_MS).unref() });
    this.#tabs += tabs.size;
    if (tabs.size > 0) this.#byRow.set(rowKey(beat), tabs);
    else this.#byRow.delete(rowKey(beat));

    if (former && !beat.leaving && former.field === beat.field) return;
    const others = [...tabs.values()].map(({ userId }) => userId).filter((userId) => userId !== beat.userId);
    // Each node tells its own streams, after it has the news itself.
    this.#nudges.sendHere(others, { topic: "presence", collection: beat.collection, id: beat.id });
  }
}
