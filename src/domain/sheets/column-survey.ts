import type { FieldTypeName } from "../collection.ts";
import { CELL_READERS } from "../field-types/cell-readers.ts";
import { DATE_ORDERS, type DateOrder, DECIMAL_MARKS, type DecimalMark, type Doubt } from "../wire/files.ts";
import { type Cell, chooseReading, excerptOf, isBlank, plainText } from "./cell.ts";
import { readMoment } from "./date-readings.ts";
import { bareNumber, numberReadings } from "./number-readings.ts";

const SAMPLES = 3;

/** What the cells of a column say about the way in which they are spelt. */
export class Evidence<Way extends string, Reading> {
  /** The ways that every cell so far allows. None, if they contradict each other. */
  ways: readonly Way[];
  /** The first cell whose meaning depends on the way. */
  doubt: Doubt<Way, Reading> | undefined;

  constructor(ways: readonly Way[]) {
    this.ways = ways;
  }

  add(row: number, value: string, readings: Partial<Record<Way, Reading>>, hasCustom = false): void {
    if (Object.keys(readings).length === 0) return;
    if (!this.ways.every((way) => way in readings)) this.ways = this.ways.filter((way) => way in readings);
    if (this.doubt || hasCustom) return;
    if (chooseReading(readings, undefined) === "ambiguous") this.doubt = { row, value, readings };
  }

  get proven(): Way | undefined {
    return this.ways.length === 1 ? this.ways[0] : undefined;
  }

  /** What the column proves, else the first of the suggestions that it allows. */
  settle(...suggestions: (Way | undefined)[]): Way | undefined {
    if (this.ways.length === 0) return suggestions[0];
    return this.proven ?? suggestions.find((way) => way && this.ways.includes(way));
  }
}

/** Learns a column from all its cells, since the one that decides can be the last. */
export class ColumnSurvey {
  readonly samples: string[] = [];
  readonly decimals: Evidence<DecimalMark, number> = new Evidence(DECIMAL_MARKS);
  readonly dateOrders: Evidence<DateOrder, string> = new Evidence(DATE_ORDERS);
  hasLocalTimes = false;
  readonly #typed: boolean;
  #types = Object.keys(CELL_READERS) as FieldTypeName[];

  constructor(typed: boolean) {
    this.#typed = typed;
  }

  get type(): FieldTypeName {
    return this.samples.length === 0 ? "text" : (this.#types[0] ?? "longtext");
  }

  add(row: number, cell: Cell): void {
    if (cell == null || isBlank(cell)) return;
    if (this.samples.length < SAMPLES) this.samples.push(excerptOf(cell));
    this.#types = this.#types.filter((type) => CELL_READERS[type].suggests?.(cell, this.#typed));
    if (typeof cell !== "string" || !/\p{Nd}/u.test(cell)) return;
    if (/[.,．，]/.test(cell)) this.decimals.add(row, cell, numberReadings(bareNumber(cell)));
    const moment = readMoment(plainText(cell));
    if (!moment) return;
    this.dateOrders.add(row, cell, moment.days, moment.customary !== undefined);
    this.hasLocalTimes ||= moment.time !== undefined && !moment.offset;
  }
}
