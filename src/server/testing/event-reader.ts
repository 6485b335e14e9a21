import { expect } from "vitest";

function parseEvent(block: string) {
  const lines = block.split("\n").map((line) => /^(\w+): ?(.*)$/s.exec(line));
  const { event: name, id, data } = Object.fromEntries(lines.flatMap((line) => (line ? [[line[1], line[2]]] : [])));
  return data === undefined || name === "heartbeat" ? undefined : { name, id, body: JSON.parse(data) };
}

export type StreamEvent = NonNullable<ReturnType<typeof parseEvent>>;

/** Reads server-sent events one at a time, so that a test can say exactly what comes next. */
export class EventReader {
  /** The id of the last event read, as a browser would send it back. */
  lastId = "";
  readonly #reader: ReadableStreamDefaultReader<string>;
  #buffer = "";

  private constructor(body: ReadableStream<string>) {
    this.#reader = body.getReader();
  }

  static async open(url: string, headers: Record<string, string>) {
    const response = await fetch(url, { headers });
    if (!response.ok) throw new Error(`${response.status} ${await response.text()}`);
    const reader = new EventReader(response.body!.pipeThrough(new TextDecoderStream()));
    expect(await reader.next()).toMatchObject({ name: "ready", id: expect.stringMatching(/^\d+$/) });
    return reader;
  }

  /** Undefined once the stream has ended. */
  async next(): Promise<StreamEvent | undefined> {
    for (;;) {
      const end = this.#buffer.indexOf("\n\n");
      if (end === -1) {
        const { done, value } = await this.#reader.read().catch(() => ({ done: true, value: "" }));
        if (done) return undefined;
        this.#buffer += value;
        continue;
      }
      const event = parseEvent(this.#buffer.slice(0, end));
      this.#buffer = this.#buffer.slice(end + 2);
      this.lastId = event?.id ?? this.lastId;
      if (event) return event;
    }
  }

  /** The next events in short: `created a`, `reset`. */
  async take(count: number) {
    const taken = [];
    while (taken.length < count) {
      const event = await this.next();
      taken.push(event ? (event.name ?? `${event.body.event} ${event.body.data.id}`) : "end");
    }
    return taken;
  }

  /** Every event before the first change to the given row, which a test writes last to mark the end. */
  async until(id: string) {
    const events = [];
    for (let event = await this.next(); event && event.body.data?.id !== id; event = await this.next())
      events.push(event);
    return events;
  }

  async close() {
    await this.#reader.cancel().catch(() => {});
  }
}
