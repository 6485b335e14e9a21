import { ID, isRecord, type Json, type Row, sameValue, valueIn } from "../../../domain/collection.ts";
import type { Problem } from "../../../domain/errors/problem.ts";
import { readCell } from "../../../domain/field-types/cell-readers.ts";
import { localize } from "../../../domain/localized.ts";
import { excerptOf, isBlank } from "../../../domain/sheets/cell.ts";
import type { SheetRow } from "../../../domain/sheets/find-header.ts";
import type { Grant } from "../../access/grant.ts";
import type { Language } from "../../items/language.ts";
import type { Plan, PlannedColumn } from "./plan.ts";

/** A row of the file on its way in. */
export interface Draft extends SheetRow {
  /** One for each of the plan's columns; undefined leaves the field alone. */
  values: (Json | undefined)[];
  problems: Problem[];
}

/** Says where in the file a problem lies. */
export function inFile(
  { index: _index, ...problem }: Problem,
  row: SheetRow,
  column: PlannedColumn | undefined,
): Problem {
  if (!column) return { ...problem, row: row.number };
  const value = excerptOf(row.cells[column.position]) || undefined;
  return { ...problem, row: row.number, column: column.header, field: column.target.field, value };
}

export function draftOf(row: SheetRow, { columns, width }: Plan): Draft {
  const problems: Problem[] = [];
  const extra = row.cells.length > width ? row.cells.slice(width).find((cell) => !isBlank(cell)) : undefined;
  if (extra !== undefined) problems.push({ row: row.number, value: excerptOf(extra), reason: "extra_cells" });
  const values = columns.map((column) => {
    const { field, related, notation } = column;
    const given = row.cells[column.position];
    const cell = notation.typed ? given : (given ?? null);
    if (cell === undefined || extra !== undefined) return undefined;
    if (field?.localized && isRecord(cell)) return cell;
    const parsed = readCell(related?.by ?? field ?? ID, cell, notation);
    if (!parsed.problem) return parsed.value;
    problems.push(inFile(parsed.problem, row, column));
    return undefined;
  });
  return { number: row.number, cells: row.cells, values, problems };
}

/** The texts of a localized field's cell that differ from those stored, by language. */
function changedTexts(
  value: Json,
  { target, notation }: PlannedColumn,
  stored: Json,
  language: Language,
): [string, Json][] {
  const held = isRecord(stored) ? stored : {};
  // An export in one language shows a fallback, which must not come back as a translation.
  if (!target.locale && !isRecord(value) && value === localize(stored, language.fallbacks)) return [];
  const cleared = value === null && notation.typed && !target.locale && language.all;
  const texts = cleared
    ? Object.keys(held).map((tag): [string, Json] => [tag, null])
    : Object.entries(isRecord(value) ? value : { [target.locale ?? language.locale]: value });
  return texts.filter(([tag, text]) => text !== valueIn(held, tag));
}

/** What to send to the items service: for a row that exists, only what differs from it. */
export function inputOf(
  draft: Draft,
  plan: Plan,
  existing: Row | undefined,
  language: Language,
  create: Grant,
): Record<string, Json> {
  const input: Record<string, Json> = {};
  for (const [at, column] of plan.columns.entries()) {
    const { field } = column;
    const name = column.target.field;
    const value = draft.values[at];
    const stored = existing ? valueIn(existing, name) : null;
    if (value === undefined) continue;
    if (field?.localized) {
      const texts = changedTexts(value, column, stored, language);
      if (texts.length > 0) input[name] = { ...(valueIn(input, name) as object), ...Object.fromEntries(texts) };
    } else if (existing) {
      // A value that the caller cannot read is exported as an empty cell, which must not then erase it.
      if (field && !sameValue(value, stored)) input[name] = value;
    } else if (value !== null || (field && !field.required && create.names(name))) {
      input[name] = value;
    }
  }
  return input;
}
