import { type Json } from "../../../domain/collection.ts";
import { invalid, tooLarge } from "../../../domain/errors/failure.ts";
import { json } from "../../../domain/field-types/json.ts";
import type { Cell } from "../../../domain/sheets/cell.ts";
import type { SheetRow } from "../../../domain/sheets/find-header.ts";
import { MAX_COLUMNS, type Source, type Upload } from "./source.ts";
import { textOf } from "./text-file.ts";

/** A list, by itself or as an API's answer wraps it. */
const LIST_START = /^\s*(\{\s*"(?:data|rows|items|records|results)"\s*:\s*(?=\[\s*[{\]]))?\[/;

/** Cuts a stream of text into its outermost objects, for `JSON.parse` to judge one at a time. */
class ObjectCutter {
  /** The unfinished object. */
  pending = "";
  /** What has stood between the objects, but for white space and commas. */
  outside = "";
  #depth = 0;
  #inString = false;
  #escaped = false;

  *cut(text: string): Generator<string> {
    let from = 0;
    for (let at = 0; at < text.length; at++) {
      const character = text.charAt(at);
      if (this.#escaped) this.#escaped = false;
      else if (this.#inString) [this.#escaped, this.#inString] = [character === "\\", character !== '"'];
      else if (this.#depth === 0 && (character !== "{" || this.outside)) {
        if (!/[\s,]/.test(character) && this.outside.length < 2) this.outside += character;
      } else if (character === '"') this.#inString = true;
      else if (character === "{" && this.#depth++ === 0) from = at;
      else if (character === "}" && --this.#depth === 0) {
        yield this.pending + text.slice(from, at + 1);
        this.pending = "";
      }
    }
    if (this.#depth > 0) this.pending += text.slice(from);
  }
}

/** A whole number that a double would alter, such as a long id, stays text. */
function keepDigits(_key: string, value: unknown, { source = "" }: { source?: string } = {}): unknown {
  return typeof value === "number" && /^-?\d{16,}$/.test(source) && String(value) !== source ? source : value;
}

/** JSON and JSON Lines. A row's number is its position among the objects. */
export function jsonSource({ path, options, limits }: Upload, encoding: string, start: string): Source {
  const found = LIST_START.exec(start);
  const list = found?.[1] && options.format === "jsonl" ? null : found;
  const keys: string[] = [];
  const positions = new Map<string, number>();

  function cellsOf(text: string, row: number): Cell[] {
    let parsed: Record<string, Json>;
    try {
      parsed = JSON.parse(text, /\d{16}/.test(text) ? keepDigits : undefined) as Record<string, Json>;
    } catch {
      throw invalid({ row, reason: "broken_json" });
    }
    const cells: Cell[] = [];
    for (const [key, value] of Object.entries(parsed)) {
      const position = positions.get(key) ?? keys.push(key) - 1;
      if (position >= MAX_COLUMNS) throw tooLarge({ reason: "too_many_columns", params: { max: MAX_COLUMNS } });
      // Here, because a value of any depth parses, but one that is too deep cannot even be shown as a sample.
      const problem = typeof value === "object" && json.parse(value).problem;
      if (problem) throw invalid({ row, column: key, ...problem });
      positions.set(key, position);
      cells[position] = value;
    }
    return cells;
  }

  async function* rows(): AsyncGenerator<SheetRow[]> {
    const cutter = new ObjectCutter();
    const max = limits.maxBodyBytes;
    let skip = list?.[0].length ?? 0;
    let number = 0;
    const endsWell = (): boolean =>
      list?.[1] ? /^\]["}]$/.test(cutter.outside) : cutter.outside === (list ? "]" : "");
    for await (const text of textOf(path, encoding)) {
      yield Array.from(cutter.cut(text.slice(skip)), (object) => ({
        number: ++number,
        cells: cellsOf(object, number),
      }));
      skip = 0;
      if (cutter.pending.length > max) throw tooLarge({ row: number + 1, reason: "row_too_large", params: { max } });
      if (cutter.outside.length > 1) break;
    }
    if (cutter.pending || !endsWell()) throw invalid({ row: number + 1, reason: "broken_json" });
  }

  return { layout: { format: list ? "json" : "jsonl", encoding }, keys, rows };
}
