import { closeSync, openSync, readSync, writeSync } from "node:fs";
import { join } from "node:path";
import { invalid } from "../../../domain/errors/failure.ts";

const HELD_CHARACTERS = 2_000_000;
/** What a string costs beyond its characters. */
const OVERHEAD = 16;

/** A workbook's table of texts, which any cell can point into. Past the first few megabytes it is kept on disk. */
export class SharedStrings {
  readonly #held: string[] = [];
  readonly #offsets = [0];
  readonly #scratch: string;
  #size = 0;
  #file: number | undefined;

  constructor(scratch: string) {
    this.#scratch = scratch;
  }

  add(text: string): void {
    if ((this.#size += text.length + OVERHEAD) <= HELD_CHARACTERS) return void this.#held.push(text);
    this.#file ??= openSync(join(this.#scratch, "strings"), "w+");
    this.#offsets.push((this.#offsets.at(-1) ?? 0) + writeSync(this.#file, text));
  }

  at(index: number): string {
    const held = this.#held[index];
    if (held !== undefined) return held;
    const start = this.#offsets[index - this.#held.length];
    const end = this.#offsets[index - this.#held.length + 1];
    if (this.#file === undefined || start === undefined || end === undefined)
      throw invalid({ reason: "damaged_workbook" });
    const bytes = Buffer.allocUnsafe(end - start);
    readSync(this.#file, bytes, 0, bytes.length, start);
    return bytes.toString();
  }

  close(): void {
    if (this.#file !== undefined) closeSync(this.#file);
  }
}
