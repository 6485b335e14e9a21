const MAX_LEAD_MS = 50;

/** Time for row stamps and for `$now`, as ISO 8601 in UTC. */
export class Clock {
  #last = 0;
  #spelled = { time: 0, text: "" };

  /** Never earlier than a stamp already given out. */
  now(): string {
    const now = Math.max(Date.now(), this.#last);
    if (now !== this.#spelled.time) this.#spelled = { time: now, text: new Date(now).toISOString() };
    return this.#spelled.text;
  }

  /** Writes within one millisecond still get rising stamps, so "newest first" is true, until the lead is used up. */
  stamp(): string {
    const now = Date.now();
    this.#last = Math.min(Math.max(now, this.#last + 1), now + MAX_LEAD_MS);
    return new Date(this.#last).toISOString();
  }

  /** A stamp strictly later than `previous`, whatever clock wrote that one. */
  stampAfter(previous: string): string {
    const stamp = this.stamp();
    return stamp > previous ? stamp : new Date(Date.parse(previous) + 1).toISOString();
  }
}
