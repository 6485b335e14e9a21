import type { Notation } from "../../../domain/sheets/cell.ts";
import { ColumnSurvey } from "../../../domain/sheets/column-survey.ts";
import { dateOrderOf, decimalMarkOf } from "../../../domain/sheets/locale-habits.ts";
import type { ColumnPreview, ImportOptions } from "../../../domain/wire/files.ts";
import type { Table } from "../read/table.ts";

export interface SurveyedColumn extends ColumnPreview {
  position: number;
  notation: Notation;
}

export interface Survey {
  rows: number;
  columns: SurveyedColumn[];
}

/** What the columns that prove a way agree on. */
function consensus<Way>(proven: (Way | undefined)[]): Way | undefined {
  const ways = new Set(proven.filter(Boolean));
  return ways.size === 1 ? [...ways][0] : undefined;
}

/** Reads the whole table once, to learn each column's type and spelling before anything is written. */
export async function surveyTable(
  table: Table,
  options: ImportOptions & { timeZone: string },
  afterBatch: (rows: number) => Promise<void>,
): Promise<Survey> {
  const { typed, layout } = table;
  const found: ColumnSurvey[] = [];
  const columnAt = (at: number): ColumnSurvey => (found[at] ??= new ColumnSurvey(typed));
  // Cells beyond a CSV file's headings are faults of their rows, not columns.
  const width = layout.separator ? table.headers().length : Infinity;
  let rows = 0;
  for await (const batch of table.rows()) {
    for (const { number, cells } of batch) {
      for (let at = 0; at < Math.min(cells.length, width); at++) columnAt(at).add(number, cells[at]);
    }
    await afterBatch((rows += batch.length));
  }

  const { locale, timeZone } = options;
  const surveys = table.headers().map((header, at) => ({ header, survey: columnAt(at) }));
  const ofType = (...types: string[]): ColumnSurvey[] => found.filter(({ type }) => types.includes(type));
  const fileDecimal = consensus(ofType("number").map(({ decimals }) => decimals.proven));
  const fileOrder = consensus(ofType("date", "timestamp").map(({ dateOrders }) => dateOrders.proven));
  const givenDecimal = options.decimal ?? (locale ? decimalMarkOf(locale) : undefined);
  const givenOrder = options.dateOrder ?? (locale ? dateOrderOf(locale) : undefined);

  const columns = surveys.map(({ header, survey }, position): SurveyedColumn => {
    const { decimals, dateOrders, samples, type, hasLocalTimes } = survey;
    // Between commas, and in JSON, `1.234` is how every program writes a fraction.
    const isPlain = (typed || layout.separator === ",") && decimals.doubt?.value.includes(".");
    const decimal = decimals.settle(givenDecimal, fileDecimal, isPlain ? "." : undefined);
    const dateOrder = dateOrders.settle(givenOrder, fileOrder);
    return {
      header,
      position,
      samples,
      type,
      hasLocalTimes,
      numberDoubt: decimal ? undefined : decimals.doubt,
      dateDoubt: dateOrder ? undefined : dateOrders.doubt,
      notation: { decimal, dateOrder, timeZone, typed },
    };
  });
  return { rows, columns };
}
